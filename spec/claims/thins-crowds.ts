import type { Config } from "../case.ts";
import { defineClaim } from "../claim.ts";
import type { Order } from "../order.ts";
import { leftOutOf, poolOf } from "../pool.ts";
import { keptAfterAll } from "../remedy.ts";
import { equal, showVector, type Vector } from "../vector.ts";

/** So much tighter than every other gap that no measure of density can see it otherwise. */
const TIGHTER = 10;

/** Two objectives, and one point more than there is room for. */
export function mayHaveCrowd({ objectives, capacity }: Config, poolSize: number): boolean {
  return objectives === 2 && capacity !== null && capacity >= 3 && poolSize === capacity + 1;
}

/** Three neighbours on a front of distinct points that together span less than a tenth of every other gap. */
export function crowdIn(pool: readonly Vector[], order: Order): readonly Vector[] | undefined {
  const line = pool.toSorted((a, b) => order.worse[0] * (a[0] - b[0]));
  const tradesOff = (point: Vector, k: number) =>
    k === 0 || !(order.weaklyDominates(line[k - 1], point) || point[0] === line[k - 1][0]);
  if (!line.every(tradesOff)) return undefined;
  const apart = (from: number, to: number, i: number) => Math.abs(line[to][i] - line[from][i]);
  const isCrowd = (first: number) =>
    line.every((_, k) => {
      const otherGap = k > 0 && (k <= first || k > first + 2);
      return !otherGap || [0, 1].every((i) => TIGHTER * apart(first, first + 2, i) < apart(k - 1, k, i));
    });
  const first = line.slice(2).findIndex((_, k) => isCrowd(k));
  return first < 0 ? undefined : line.slice(first, first + 3);
}

export const thinsCrowds = defineClaim({
  id: "thins-crowds",
  statement:
    "if it must drop one point of a front, and three points are very close together, it drops one of those three",
  source: "this project's definition",
  needs: "capacity",
  evidence: "every step",
  origins: ["history", "members", "members", "members"],
  slip: true,
  testedBy: () => ["cuts of a crowd"],
  violation(state) {
    const pool = poolOf(state);
    const crowd = mayHaveCrowd(state.config, pool.length) ? crowdIn(pool, state.order) : undefined;
    const leftOut = leftOutOf(state);
    if (!crowd || leftOut.length !== 1 || crowd.some((point) => equal(point, leftOut[0]))) return undefined;
    return { points: [leftOut[0], ...crowd] };
  },
  explain: ({ points: [lone, ...crowd] }) =>
    `It left out ${showVector(lone)}, which stands alone, and kept all of the crowd ${crowd.map(showVector).join(" ")}.`,
  remedies: ({ points: [lone] }, state) => keptAfterAll(lone, state),
});
