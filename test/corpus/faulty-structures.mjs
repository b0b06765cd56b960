// One slip each inside a real data structure, on a path that only a large front with some history reaches.
import { fromFilter } from "../../dist/src/subjects/definition.js";
import { balancedTree } from "./structures/balanced-tree.mjs";
import { blockedArray } from "./structures/blocked-array.mjs";
import { divideAndConquer } from "./structures/divide-and-conquer.mjs";
import { lazyDeletion } from "./structures/lazy-deletion.mjs";
import { ndTree } from "./structures/nd-tree.mjs";
import { openHashing } from "./structures/open-hashing.mjs";
import { quadTree } from "./structures/quad-tree.mjs";

const filter = (slip) => ({ ...fromFilter(divideAndConquer(slip)), claims: ["pareto-front"] });

export const ndTreeZeroRange = ndTree("normalises by a zero range");
export const ndTreeEquidistant = ndTree("loses equidistant points");
export const ndTreeDeepBounds = ndTree("leaves deep bounds as they were");
export const ndTreeEmptiedBranch = ndTree("skips the child after an emptied branch");
export const ndTreeLoneBranch = ndTree("flattens a lone branch to its first child");
export const ndTreeSweptRoot = ndTree("reuses a swept root");

export const quadTreeByteKey = quadTree("keeps a key in one byte", { accepts: { objectives: { min: 2, max: 20 } } });
export const quadTreeDeepTies = quadTree("reads ties as better, deep down");
export const quadTreeManyOrphans = quadTree("reinserts at most 64");

export const avlDoubleRotation = balancedTree("a tall double rotation drops a subtree");
export const avlFarSuccessor = balancedTree("a far successor stays where it was");
export const avlShortPath = balancedTree("a path of at most eight");

export const blocksOfEqualKeys = blockedArray("stops at the first block of equal keys");
export const blocksEmptied = blockedArray("gives up after two empty blocks");
export const blocksMerged = blockedArray("a merged block keeps the later start");
export const blocksEighthSplit = blockedArray("the eighth split shares a member");

export const kungConstantObjective = filter("a constant objective ends the comparison");
export const kungTiedMedian = filter("ties at the median go up on one side");
export const kungOddHalf = filter("an odd half loses its middle, deep down");
export const kungFirstObjectiveSort = filter("sorts by the first objective alone");

export const hashStopsAtTombstone = openHashing("a search stops at a tombstone, once grown");
export const hashShrinks = openHashing("shrinking copies only what fits");
export const hashFillsWithTombstones = openHashing("tombstones do not count as load");

export const lazyFourthSweep = lazyDeletion("the fourth sweep spares its last entry");
export const lazyOutlierLeaves = lazyDeletion("an outlier's leaving halves the box");
export const lazyByteCounter = lazyDeletion("a byte counts those turned away", {
  claims: ["bounded"],
  accepts: { capacities: {} },
});
