// Correct archives, each written another way. None may ever be accused. Those named …UnderConstraints get --constraints.
import { fromFilter } from "../../dist/src/subjects/definition.js";
import { approximate, atMost, bounded, boxes, dominates, front, ranksOf } from "./kit.mjs";
import { constrainedFront, NSGA2, selection, sort } from "./selection-kit.mjs";
import { balancedTree } from "./structures/balanced-tree.mjs";
import { blockedArray } from "./structures/blocked-array.mjs";
import { divideAndConquer } from "./structures/divide-and-conquer.mjs";
import { lazyDeletion } from "./structures/lazy-deletion.mjs";
import { ndTree } from "./structures/nd-tree.mjs";
import { openHashing } from "./structures/open-hashing.mjs";
import { quadTree } from "./structures/quad-tree.mjs";

export const plainFront = front();
export const floatingBoxes = boxes();
export const reciprocalBoxes = boxes({ index: (x, epsilon) => Math.floor(x * (1 / epsilon)) });
export const ceilingBoxes = boxes({ index: (x, epsilon) => Math.ceil(x / epsilon) });
export const floatingApproximation = approximate();

/** On another grid it makes none of the claims that count this project's boxes. */
export const shiftedOrigin = boxes({
  claims: ["membership", "eps-coverage", "pareto-only", "no-deterioration"],
  index: (x, epsilon) => Math.floor(x / epsilon + 0.37),
});

export const nearestCorner = boxes({
  wins(point, occupant) {
    return (
      dominates(point, occupant) ||
      (!atMost(occupant, point) && this.cornerDistance(point) < this.cornerDistance(occupant))
    );
  },
});

export const coinFlipInBox = boxes({
  claims: ["membership", "eps-coverage", "one-per-box", "box-size-bound"],
  wins() {
    return this.random() < 0.5;
  },
});

export const logarithmicBoxes = boxes({
  accepts: { epsilonKinds: ["multiplicative"] },
  index: (x, epsilon) =>
    x > 0 ? Math.floor(Math.log(x) / Math.log(1 + epsilon)) : -Math.floor(Math.log(-x) / Math.log(1 + epsilon)),
});

export const randomEviction = bounded({
  claims: ["bounded", "no-duplicates"],
  afterInsert() {
    if (this.list.length > this.config.capacity) this.list.splice(Math.floor(this.random() * this.list.length), 1);
  },
});

/** Spoils the caller's sample, and hands out one array that it goes on to change. */
export const untidy = front({
  shown: [],
  add(point) {
    this.insert(this.flip(point));
    point.fill(NaN);
  },
  members() {
    this.shown.splice(0, Infinity, ...this.list.map((member) => this.flip(member)).toReversed());
    return this.shown;
  },
});

export const nsga2Survival = selection();
export const nsga2UnderConstraints = selection({ claims: [...NSGA2, "feasible-first"] });
export const plainSort = sort();
export const sortUnderConstraints = sort();
export const sortByObjectivesUnderConstraints = sort((population) => ranksOf(population, alsoByObjectives));
export const frontUnderConstraints = constrainedFront();
export const frontByObjectivesUnderConstraints = constrainedFront({ beats: alsoByObjectives });

export const soundNdTree = ndTree();
export const soundQuadTree = quadTree();
export const soundBalancedTree = balancedTree();
export const soundBlockedArray = blockedArray();
export const soundDivideAndConquer = { ...fromFilter(divideAndConquer()), claims: ["pareto-front"] };
export const soundOpenHashing = openHashing();
export const soundLazyDeletion = lazyDeletion();

/** The other reading of equal violations. */
function alsoByObjectives(a, b) {
  return a.violation < b.violation || (a.violation === b.violation && dominates(a.point, b.point));
}
