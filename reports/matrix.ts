import { CLAIMS } from "../spec/claims.ts";
import type { ClaimResult, Result } from "../results/result.ts";
import { fails } from "../results/verdict.ts";

/** The claims that any of the results judged, in their usual order. */
export function columnsOf(results: readonly Result[]): string[] {
  return CLAIMS.map((claim) => claim.id).filter((id) =>
    results.some((result) => result.claims.some((claim) => claim.id === id)),
  );
}

export function cellOf(result: Result, id: string): ClaimResult | undefined {
  return result.claims.find((claim) => claim.id === id);
}

/** Shapes tell the cells apart without colour. */
export function markOf(claim: ClaimResult | undefined): string {
  if (!claim) return "·";
  if (claim.status === "untested") return "?";
  if (claim.status === "violated") return fails(claim) ? "✗!" : "✗";
  return fails(claim) ? "✓!" : claim.decides ? "✓" : "○";
}

export const LEGEND =
  "✓ claimed and held   ○ held, not claimed   ✗ violated   ! fails the run   ? untested   · not judged";
