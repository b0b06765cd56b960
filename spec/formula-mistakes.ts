// The corners in which a crowding distance or an indicator usually goes wrong. A shrunk case keeps only the corner that it needs.
import type { Config, Step } from "./case.ts";
import { columnsOf } from "./indicators/indicator.ts";
import { Order } from "./order.ts";
import { distinct } from "./pool.ts";
import type { Cause } from "./result.ts";

export interface Corner extends Cause {
  readonly about: "crowding" | "indicator";
  isIn(config: Config, given: Step): boolean;
}

/** The first that a case is in counts. */
export const CORNERS: readonly Corner[] = [
  {
    id: "changes-input",
    about: "indicator",
    says: "The first call is right and the second is wrong, so it changes its arguments or keeps something of them.",
    fix: "Work on a copy. In numpy, `a -= b` and `a.sort()` change the caller's array.",
    isIn: ({ manner }) => manner === "twice",
  },
  {
    id: "integer-type",
    about: "indicator",
    says: "It is right on floats and wrong on the same values as integers, so it rounds something to an integer type.",
    fix: "Convert the points and the reference to floats first. `np.copy` and `np.zeros_like` keep an integer type.",
    isIn: ({ manner }) => manner === "integers",
  },
  {
    id: "beyond-reference",
    about: "indicator",
    says: "It goes wrong when a point is on or beyond the reference point. Such a point adds no volume.",
    fix: "First leave out each point that is not better than the reference point in every objective.",
    isIn: ({ references = [], sense, meaning }, given) =>
      ["hypervolume", "contributions"].includes(meaning?.indicator ?? "") &&
      given.some((point) => point.some((x, i) => (sense[i] === "min" ? x >= references[0][i] : x <= references[0][i]))),
  },
  {
    id: "repeated-points",
    about: "indicator",
    says: "It goes wrong when a point is there twice.",
    fix: "Check that two equal points neither remove each other nor count twice.",
    isIn: (_, given) => distinct(given).length < given.length,
  },
  {
    id: "dominated-points",
    about: "indicator",
    says: "It goes wrong when one point dominates another.",
    fix: "Leave out the dominated points first, or say in its comments that the points must be non-dominated.",
    isIn: ({ sense }, given) => new Order(sense).paretoSet(given).length < given.length,
  },
  {
    id: "negative-values",
    about: "indicator",
    says: "It goes wrong on negative values.",
    fix: "Look for a running minimum or maximum that starts at 0, and for `abs`.",
    isIn: ({ references = [] }, given) => [...given, ...references].flat().some((x) => x < 0),
  },
  {
    id: "zero-range",
    about: "crowding",
    says: "All points have the same value in one objective, so it divides by a range of 0.",
    fix: "Skip an objective whose largest and smallest values are equal.",
    isIn: (_, given) => given.length > 1 && columnsOf(given).some((column) => new Set(column).size === 1),
  },
];
