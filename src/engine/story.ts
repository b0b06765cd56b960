import { capacity } from "../../spec/claims/capacity.ts";
import { epsCoverage } from "../../spec/claims/eps-coverage.ts";
import { noDeterioration } from "../../spec/claims/no-deterioration.ts";
import { paretoOnly } from "../../spec/claims/pareto-only.ts";
import { sizeBound } from "../../spec/claims/size-bounds.ts";
import { expandClaims } from "../../results/demands.ts";
import type { Comparison, Result } from "../../results/result.ts";
import { conclude, concludeAll } from "../../results/verdict.ts";
import { builtinNamed } from "../archives/builtins.ts";
import type { FuzzSettings } from "./campaign.ts";
import { CLASSICS } from "./compare.ts";
import { fuzzArchive } from "./fuzz.ts";
import { withDrawableDeterioration } from "./teaching.ts";

const BUDGET = { runs: 600, maxSamples: 60 };

/** The paper's two algorithms and the three archives that it criticises, each put to the claims of its theorems. */
export async function story(settings: FuzzSettings): Promise<Comparison> {
  const results: Result[] = [];
  const builtins = ["eps-approx", "eps-pareto", ...CLASSICS].map(builtinNamed);
  for (const builtin of builtins) {
    if (settings.signal?.aborted) break;
    const size = builtin.accepts.capacities ? capacity : sizeBound;
    const claims = [epsCoverage, paretoOnly, size, noDeterioration].map(({ id }) => id);
    const searched = await fuzzArchive({ archive: builtin.name }, { ...settings, ...BUDGET, claims });
    const declared = expandClaims(builtin.claims);
    const judged = searched.claims.filter(({ id, status }) => claims.includes(id) || status === "violated");
    const result = conclude({
      ...searched,
      claims: judged.map((claim) => ({ ...claim, decides: declared.includes(claim.id) || !claims.includes(claim.id) })),
    });
    results.push(await withDrawableDeterioration(result, builtin, settings));
  }
  const doubt = results.length < builtins.length ? "it was interrupted before every archive had been run" : undefined;
  return concludeAll({ command: "demo", doubt, results, notes: [] });
}
