// Slips in survival selection, sorts, constraints and payloads. Those named …UnderConstraints need --constraints.
import { atMost, bounded, dominates, ranksOf, same, sum } from "./kit.mjs";
import {
  constrainedBeats,
  constrainedFront,
  crowdedBy,
  crowding,
  NSGA2,
  ParallelLists,
  selection,
  sort,
} from "./selection-kit.mjs";

// Selection
export const keepsTheWorst = selection({ beats: (a, b) => dominates(b.point, a.point) });
export const nichesWithReplacement = selection({
  finish: (kept, _, ranks) => kept.map((k) => (ranks[k] > 0 && kept.length < ranks.length ? kept[0] : k)),
});
export const dropsWholeCell = bounded({
  claims: ["fills@batch=1"],
  afterInsert() {
    if (this.list.length > this.config.capacity) this.list.splice(0, 2);
  },
});
export const protectsOneEnd = selection({ order: crowdedBy({ ends: [] }) });
export const duplicatesHoldTheEnds = selection({ claims: ["distinct-first"] });
export const crowdingIsNaN = selection({ order: crowdedBy({ range: (spread) => spread }) });
export const keepsTheCrowd = selection({ order: crowdedBy({ gap: (next, previous) => previous - next }) });
export const crowdingOfUnsortedFront = selection({
  order(front) {
    const distances = crowding(front).toSorted((a, b) => a - b);
    return [...front.keys()].toSorted((a, b) => (distances[b] > distances[a] ? 1 : -1));
  },
});
export const ordersLaterFrontsBySum = selection({
  claims: NSGA2,
  finish(kept, points, ranks) {
    const rest = [...points.keys()].filter((k) => ranks[k] > 0).toSorted((a, b) => sum(points[a]) - sum(points[b]));
    return [...kept.filter((k) => ranks[k] === 0), ...rest].slice(0, kept.length);
  },
});
export const copiesOfTheFirst = bounded({
  claims: ["no-clones"],
  afterInsert() {
    this.list = this.list.slice(0, this.config.capacity).map(() => this.list[0]);
  },
});

// Sorts
export const duplicatesGoOneFrontBack = sort((_, points) =>
  ranksOf(points, (a, b) => dominates(a, b) || (same(a, b) && points.indexOf(a) < points.indexOf(b))),
);
export const rankIsCountOfDominators = sort((_, points) =>
  points.map((point) => points.filter((other) => dominates(other, point)).length),
);
export const rankInAByte = sort((_, points) => ranksOf(points).map((rank) => rank % 128));
export const losesDuplicates = sort((_, points) => {
  const ranks = ranksOf(points);
  const firsts = [...points.keys()].filter((k) => points.findIndex((other) => same(other, points[k])) === k);
  return Array.from({ length: Math.max(...ranks) + 1 }, (_front, rank) => firsts.filter((k) => ranks[k] === rank));
});
export const listsAgainWhatTwoDominate = sort((_, points) => {
  const ranks = ranksOf(points);
  const fronts = Array.from({ length: Math.max(...ranks) + 1 }, (_front, rank) =>
    [...points.keys()].filter((k) => ranks[k] === rank),
  );
  return fronts.map((front, rank) =>
    rank === 3 ? [...front, ...front.filter((k) => fronts[2].every((j) => atMost(points[j], points[k])))] : front,
  );
});
export const tiesOfLargePopulations = sort((_, points) =>
  ranksOf(points, points.length > 256 ? (a, b) => a.every((x, i) => x < b[i]) : dominates),
);

// Constraints
export const ignoredUnderConstraints = constrainedFront({ beats: (a, b) => dominates(a.point, b.point) });
export const equalVectorRefusedUnderConstraints = constrainedFront({ twins: (a, b) => same(a.point, b.point) });
export const onlyFeasibilityUnderConstraints = constrainedFront({
  beats: (a, b) => (a.violation > 0 === b.violation > 0 ? dominates(a.point, b.point) : b.violation > 0),
});
export const largerViolationWinsUnderConstraints = selection({
  claims: ["feasible-first"],
  beats: (a, b) => (a.violation > 0 && b.violation > 0 ? a.violation > b.violation : constrainedBeats(a, b)),
});
export const oneInfeasibleFrontUnderConstraints = sort((population) =>
  ranksOf(
    population.map(({ point, violation }) => ({ point, violation: Math.sign(violation) })),
    constrainedBeats,
  ),
);

// Payloads
export class SwapsOnlyTheVector extends ParallelLists {
  remove(k) {
    this.solutions.splice(k, 1);
    this.objectives[k] = this.objectives.at(-1);
    this.objectives.pop();
  }
}
export class ReplacesTheLastPayload extends ParallelLists {
  replace(_, solution) {
    this.solutions[this.solutions.length - 1] = solution;
  }
}
