// A subject's broken promises, a defect for each cause, each confirmed by a script that uses the library alone.
import { violationsOf } from "../reports/order.ts";
import { demandsOf } from "../results/demands.ts";
import type { ClaimResult, Counterexample, Result } from "../results/result.ts";
import { replayCase } from "../src/engine/replay.ts";
import { packagePath } from "../src/package.ts";
import { withWriter } from "../src/scripts/offer.ts";
import { openSubject } from "../src/subjects/open.ts";
import { type Cause, causeOf } from "./causes.ts";
import { installForScripts } from "./libraries.ts";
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

function brokenPromises(audited: Audited): Defect[] {
  const byCause = new Map<Cause, Defect>();
  for (const claim of violationsOf(audited.result).toSorted(clearerFirst)) {
    const { counterexample } = claim;
    if (!counterexample || standingOf(audited, claim) !== "promised") continue;
    const cause = causeOf(audited.name, counterexample);
    const earlier = byCause.get(cause) ?? { audited, cause, claims: [], counterexample };
    byCause.set(cause, { ...earlier, claims: [...earlier.claims, claim] });
  }
  return [...byCause.values()];
}

async function withClearInput(defect: Defect): Promise<Defect> {
  const { audited, cause, claims, counterexample } = defect;
  if (!cause.clearInput) return defect;
  const subject = await openSubject(audited.result.archive, { cwd: packagePath(), instances: 1 });
  const saved = { claim: claims[0].id, case: { config: counterexample.config, steps: [cause.clearInput] } };
  const [replayed] = await replayCase(subject, saved, demandsOf([]), audited.result.tolerance).finally(() =>
    subject.connection.close(),
  );
  if (!replayed.counterexample) throw new Error(`${audited.name} is right on the clear input of "${cause.id}".`);
  return { ...defect, claims: [replayed, ...claims.slice(1)], counterexample: replayed.counterexample };
}

/** A scanned package is opened as its users install it, so that its scripts can import it in the normal way. */
function asInstalled({ project, name, version, module, result }: Audited): Result {
  if (!module) return result;
  const python = installForScripts(module);
  const title = `${name.split(":")[1]} of ${project}`;
  return { ...result, archive: { ...result.archive, name: title, version, python } };
}

export async function defectsOf(audited: Audited): Promise<Defect[]> {
  const defects: Defect[] = [];
  for (const defect of brokenPromises(audited)) defects.push(await withClearInput(defect));
  if (defects.length === 0) return [];
  const scripted = await withWriter(asInstalled(audited), { cwd: packagePath() }, async (writer) => {
    const written: Defect[] = [];
    for (const defect of defects) {
      const stem = `${REPRODUCTIONS}/${audited.name.replace(/(?:\.[\w.]+)?:/, "-")}.${defect.cause.id}`;
      written.push({ ...defect, script: await writer.write(defect.claims[0], stem, defect.cause.what) });
    }
    return written;
  });
  return scripted ?? defects;
}
