// The corners in which a crowding distance or an indicator usually goes wrong.
import type { Config, Step } from "../../spec/case.ts";
import { columnsOf } from "../../spec/indicators/indicator.ts";
import { indicatorOf } from "../../spec/indicators.ts";
import { Order } from "../../spec/order.ts";
import { distinct } from "../../spec/pool.ts";
import type { Cause } from "../../results/result.ts";
import type { Vector } from "../../spec/vector.ts";

/** A corner explains a failure if the code is right on the same input without it. */
export interface Corner extends Cause {
  readonly about: "crowding" | "indicator";
  /** Only what changes. */
  without(config: Config, given: Step): Partial<Config> & { readonly given?: Step };
}

function referenceBeyondAll(config: Config, given: Step): Partial<Config> {
  const { references = [], sense, meaning } = config;
  if (indicatorOf(meaning).reference !== "point") return {};
  const [reference] = references;
  const beyond = columnsOf(given).map((column, i) =>
    sense[i] === "min" ? Math.max(...column) + 1 : Math.min(...column) - 1,
  );
  const isInside = (i: number) =>
    given.every((point) => (sense[i] === "min" ? point[i] < reference[i] : point[i] > reference[i]));
  return { references: [reference.map((x, i) => (isInside(i) ? x : beyond[i]))] };
}

function shiftedToPositive({ references = [] }: Config, given: Step) {
  const least = Math.min(...[...given, ...references].flat());
  const shifted = (set: readonly Vector[]) => set.map((point) => point.map((x) => (least < 0 ? x + 1 - least : x)));
  return { references: shifted(references), given: shifted(given) };
}

function withoutConstants(_: Config, given: Step) {
  const isConstant = columnsOf(given).map((column) => new Set(column).size === 1);
  return { given: given.map((point, k) => point.map((x, i) => (isConstant[i] ? x + (i % 2 === 0 ? k : -k) : x))) };
}

/** The first that explains a failure counts. */
export const CORNERS: readonly Corner[] = [
  {
    id: "changes-input",
    about: "indicator",
    says: "The first call is right and the second is wrong, so it changes its arguments or keeps something of them.",
    fix: "Work on a copy. In numpy, `a -= b` and `a.sort()` change the caller's array.",
    without: ({ manner }) => ({ manner: manner === "twice" ? undefined : manner }),
  },
  {
    id: "integer-type",
    about: "indicator",
    says: "It is right on floats and wrong on the same values as integers, so it rounds something to an integer type.",
    fix: "Convert the points and the reference to floats first. `np.copy` and `np.zeros_like` keep an integer type.",
    without: ({ manner }) => ({ manner: manner === "integers" ? undefined : manner }),
  },
  {
    id: "beyond-reference",
    about: "indicator",
    says: "It goes wrong when a point is on or beyond the reference point. Such a point adds no volume.",
    fix: "First leave out each point that is not better than the reference point in every objective.",
    without: referenceBeyondAll,
  },
  {
    id: "repeated-points",
    about: "indicator",
    says: "It goes wrong when a point is there twice.",
    fix: "Check that two equal points neither remove each other nor count twice.",
    without: (_, given) => ({ given: distinct(given) }),
  },
  {
    id: "dominated-points",
    about: "indicator",
    says: "It goes wrong when one point dominates another.",
    fix: "Leave out the dominated points first, or say in its comments that the points must be non-dominated.",
    without: ({ sense }, given) => ({ given: new Order(sense).paretoSet(given) }),
  },
  {
    id: "negative-values",
    about: "indicator",
    says: "It goes wrong on negative values.",
    fix: "Look for a running minimum or maximum that starts at 0, and for `abs`.",
    without: shiftedToPositive,
  },
  {
    id: "zero-range",
    about: "crowding",
    says: "All points have the same value in one objective, so it divides by a range of 0.",
    fix: "Skip an objective whose largest and smallest values are equal.",
    without: withoutConstants,
  },
];
