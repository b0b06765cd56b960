// A subject's broken promises, a defect for each cause, each confirmed by a script that uses the library alone.
import { violationsOf } from "../reports/order.ts";
import type { ClaimResult, Counterexample } from "../spec/result.ts";
import { packagePath } from "../src/package.ts";
import { withWriter } from "../src/scripts/offer.ts";
import { type Cause, causeOf } from "./causes.ts";
import { type Audited, standingOf } from "./standing.ts";

export const REPRODUCTIONS = packagePath("audit/reproductions");

export interface Defect {
  readonly audited: Audited;
  readonly cause: Cause;
  /** The first is the one that the script shows. */
  readonly claims: readonly ClaimResult[];
  readonly counterexample: Counterexample;
  /** Missing if no script showed it, and then it is not listed. */
  readonly script?: string;
}

const sizeOf = ({ counterexample }: ClaimResult) => counterexample?.steps.flat(2).length ?? 0;
const clearerFirst = (a: ClaimResult, b: ClaimResult) => Number(b.decides) - Number(a.decides) || sizeOf(a) - sizeOf(b);

export async function defectsOf(audited: Audited): Promise<Defect[]> {
  const { name, version, result } = audited;
  const byCause = new Map<Cause, Defect>();
  for (const claim of violationsOf(result).toSorted(clearerFirst)) {
    const { counterexample } = claim;
    if (!counterexample || standingOf(audited, claim) !== "promised") continue;
    const cause = causeOf(name, counterexample);
    const earlier = byCause.get(cause) ?? { audited, cause, claims: [], counterexample };
    byCause.set(cause, { ...earlier, claims: [...earlier.claims, claim] });
  }
  const defects = [...byCause.values()];
  if (defects.length === 0) return [];
  const named = { ...result, archive: { ...result.archive, name, version } };
  const scripted = await withWriter(named, { cwd: packagePath() }, async (writer) => {
    const written: Defect[] = [];
    for (const defect of defects) {
      const stem = `${REPRODUCTIONS}/${name.replace(/(?:\.[\w.]+)?:/, "-")}.${defect.cause.id}`;
      written.push({ ...defect, script: await writer.write(defect.claims[0], stem) });
    }
    return written;
  });
  return scripted ?? defects;
}
