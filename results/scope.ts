import type { Case } from "../spec/case.ts";
import { UsageError } from "../base/errors.ts";
import { type Level, levelHolds, levelOf, LEVELS } from "../spec/level.ts";
import { describeCounts, inRange, parseCountRange, type Range } from "../calling/range.ts";

/** The cases on which a claim decides, as written after its name: "plain", or "plain@objectives=2". */
export type Scope = string;
export const EVERYWHERE: Scope = "";
export const PLAIN: Scope = "plain";

/** What a scope can ask of a case. */
export interface Traits {
  readonly level: Level;
  readonly objectives: number;
  /** The most samples in one step. */
  readonly batch: number;
  readonly steps: number;
}

/** What each count counts, in words. */
const COUNTED = { objectives: "objective$", batch: "sample$ a step", steps: "step$" };

type Limit = { readonly level: Level } | { readonly trait: keyof typeof COUNTED; readonly range: Range };

function parseLimit(text: string): Limit {
  const level = LEVELS.find((known) => known === text);
  if (level) return { level };
  const [trait, counts = ""] = text.split("=");
  const range = parseCountRange(counts);
  if (range && (trait === "objectives" || trait === "batch" || trait === "steps")) return { trait, range };
  throw new UsageError(`"@${text}" is not a scope. Scopes read like @plain, @ordinary, @objectives=2-3 or @batch=1.`);
}

const parsed = new Map<Scope, readonly Limit[]>([[EVERYWHERE, []]]);

/** Throws if the scope is not well written. */
export function limitsOf(scope: Scope): readonly Limit[] {
  const limits = parsed.get(scope) ?? scope.split("@").map(parseLimit);
  parsed.set(scope, limits);
  return limits;
}

export function traitsOf(given: Case): Traits {
  const steps = given.cycle ? [...given.steps, ...given.cycle] : given.steps;
  const batch = steps.reduce((most, step) => Math.max(most, step.length), 1);
  return { level: levelOf(given), objectives: given.config.objectives, batch, steps: steps.length };
}

export function inScope(scope: Scope, traits: Traits): boolean {
  return limitsOf(scope).every((limit) =>
    "level" in limit ? levelHolds(limit.level, traits.level) : inRange(limit.range, traits[limit.trait]),
  );
}

/** Such as "plain cases with 2 objectives". */
export function describeScope(scope: Scope): string {
  const limits = limitsOf(scope);
  const levels = limits.flatMap((limit) => ("level" in limit ? [limit.level] : []));
  const counts = limits.flatMap((limit) => {
    if ("level" in limit) return [];
    return [`${describeCounts(limit.range)} ${COUNTED[limit.trait].replace("$", limit.range.max === 1 ? "" : "s")}`];
  });
  return [...levels, "cases", ...(counts.length > 0 ? ["with", counts.join(" and ")] : [])].join(" ");
}
