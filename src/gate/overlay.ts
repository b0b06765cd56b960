import * as z from "zod";
import { gravity, ranksBefore } from "../../fuzz/rank.ts";
import { decidesOn, type Demands, demandsOf } from "../../results/demands.ts";
import type { ClaimResult } from "../../results/result.ts";
import { counterexampleSchema } from "../../results/schemas.ts";
import { EVERYWHERE, traitsOf } from "../../results/scope.ts";
import { claimResult, type Draft } from "../../results/verdict.ts";

export const overlaySchema = z.object({
  /** Claims, each perhaps with a scope. */
  expected: z.array(z.string()),
  /** Saved counterexamples that still fail. */
  replayed: z.array(z.object({ id: z.string(), counterexample: counterexampleSchema, file: z.string() })),
  /** Saved counterexamples on which the archive could not be judged. */
  unjudged: z.array(z.object({ id: z.string(), reason: z.string() })).default([]),
  /** Expected failures that the entry's claims also name with a scope, inside which they must hold. */
  fenced: z.array(z.string()).default([]),
  notes: z.array(z.string()),
});

/** What the gate adds to a search; a merge applies it again to the merged search. */
export interface Overlay extends Omit<z.output<typeof overlaySchema>, "replayed"> {
  readonly replayed: readonly Required<Pick<ClaimResult, "id" | "counterexample" | "file">>[];
}

/** A saved counterexample stands, unless the search has found a graver one. */
function withSaved(searched: ClaimResult, demands: Demands, { replayed, unjudged }: Overlay): ClaimResult {
  const { id } = searched;
  let best: Pick<ClaimResult, "counterexample" | "file"> = {};
  for (const rival of [...replayed.filter((saved) => saved.id === id), searched]) {
    const weight = best.counterexample && gravity(demands, id, best.counterexample);
    if (rival.counterexample && ranksBefore(gravity(demands, id, rival.counterexample), weight)) best = rival;
  }
  const { counterexample, file } = best;
  const doubt = searched.reason ?? unjudged.find((saved) => saved.id === id)?.reason;
  const plainCases = counterexample?.level === "plain" ? undefined : searched.plainCases;
  return { ...searched, reason: undefined, ...claimResult(id, demands, { counterexample, doubt }), file, plainCases };
}

function withExpectation(claim: ClaimResult, expected: Demands, fenced: readonly string[]): ClaimResult {
  const { id, status, decides, counterexample } = claim;
  if (!expected[id] || (fenced.includes(id) && status === "violated" && decides)) return claim;
  const met = !counterexample || decidesOn(expected, id, traitsOf(counterexample));
  return { ...claim, expected: true, decides: true, status: met ? status : "held" };
}

export function applyOverlay<Given extends Draft>(draft: Given, overlay: Overlay): Given {
  const demands = Object.fromEntries(draft.claims.map(({ id, scopes = [EVERYWHERE] }) => [id, scopes]));
  const expected = demandsOf(overlay.expected);
  const claims = draft.claims.map((claim) =>
    withExpectation(withSaved(claim, demands, overlay), expected, overlay.fenced),
  );
  return { ...draft, claims, notes: [...draft.notes, ...overlay.notes] };
}
