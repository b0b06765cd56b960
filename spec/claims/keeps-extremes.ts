import type { Config } from "../case.ts";
import { defineClaim } from "../claim.ts";
import { distinct, poolOf } from "../pool.ts";
import { otherPool } from "../remedy.ts";
import { showNumber, showVector, type Vector } from "../vector.ts";

/** Crowding distance protects both ends of each objective, so the best ends are safe only if all ends fit. */
export function extremesFit({ capacity, objectives }: Config, pool: () => readonly Vector[]): boolean {
  if (capacity === null) return false;
  if (capacity >= 2 * objectives) return true;
  return objectives === 2 && capacity >= 2 && distinct(pool()).length === pool().length;
}

export const keepsExtremes = defineClaim({
  id: "keeps-extremes",
  statement: "it keeps the best value of each objective, if it has room for all of them",
  source: "this project's definition, after NSGA-II and SPEA2",
  needs: "capacity",
  evidence: "every step",
  origins: ["history"],
  slip: true,
  testedBy: () => ["cuts of the first front"],
  violation(state) {
    const { config, members, order } = state;
    const pool = poolOf(state);
    if (!extremesFit(config, () => pool)) return undefined;
    for (const [objective, worse] of order.worse.entries()) {
      const better = (a: Vector, b: Vector) => worse * a[objective] < worse * b[objective];
      const best = order.paretoSet(pool).find((point) => !pool.some((other) => better(other, point)));
      if (best && members.every((member) => better(best, member))) return { points: [best], objective };
    }
    return undefined;
  },
  explain: ({ points: [best], objective = 0 }) =>
    `It left out ${showVector(best)}, and no member reaches its ${showNumber(best[objective])} in objective ${objective + 1}.`,
  remedies: ({ points: [best], objective }, state) => [
    { is: "reached", corner: best.map((x, i) => (i === objective ? x : undefined)) },
    ...otherPool(state),
  ],
});
