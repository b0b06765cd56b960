import { claimById } from "../spec/claims.ts";
import { LEVELS } from "../spec/level.ts";
import type { ClaimResult, Result } from "../results/result.ts";
import { fails } from "../results/verdict.ts";
import { fallsWith } from "./words.ts";

/** The violations in the order of telling: those that fail the run, the plainest first, a cause before its effects. */
export function violationsOf(result: Result): ClaimResult[] {
  const violated = result.claims.filter(({ counterexample, finding }) => counterexample ?? finding);
  const fallen = new Set(violated.flatMap((claim) => fallsWith(result, claim)));
  const level = ({ counterexample }: ClaimResult) => LEVELS.indexOf(counterexample?.level ?? "plain");
  return violated.toSorted(
    (a, b) =>
      Number(fails(b)) - Number(fails(a)) || level(a) - level(b) || Number(fallen.has(a.id)) - Number(fallen.has(b.id)),
  );
}

/** Whether a violation is told in full though nobody asked: it fails the run, or it breaks a claim outside its scope. */
export function isTold(claim: ClaimResult): boolean {
  return !claim.expected && (fails(claim) || claim.scopes !== undefined);
}

/** A selection that breaks such a claim on plain input, has probably slipped, though it never promised it. */
export function looksLikeSlip({ archive }: Result, { id, counterexample, expected }: ClaimResult): boolean {
  return archive.as === "selection" && !expected && counterexample?.level === "plain" && claimById(id).slip === true;
}
