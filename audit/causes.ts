// What lies behind the defects, the gravest first. A defect belongs to the first cause that fits it.
import type { Step } from "../spec/case.ts";
import type { Counterexample } from "../results/result.ts";

export interface Cause {
  /** It names the scripts. */
  readonly id: string;
  readonly what: string;
  /** Without these it may be any subject's. */
  readonly subjects?: RegExp;
  readonly when?: (counterexample: Counterexample) => boolean;
  /** Points that show it better than the smallest input does. They are run as one step, and must fail too. */
  readonly clearInput?: Step;
  /** A patch to a throw-away copy of that version made all its scripts pass. The patches are not kept here. */
  readonly patched?: { readonly version: string; readonly change: string };
  /** Why it is not held against its project. */
  readonly notCounted?: string;
}

const values = ({ steps }: Counterexample) => steps.flat(2);
const isPlain = ({ level }: Counterexample) => level === "plain";
const isOrdinary = ({ level }: Counterexample) => level === "ordinary";
const hasNegativeZero = (found: Counterexample) => values(found).some((x) => Object.is(x, -0));

function hasConstantObjective({ config, steps }: Counterexample): boolean {
  return config.sense.some((_, i) => new Set(steps.flat().map((sample) => sample[i])).size === 1);
}

export const CAUSES: readonly Cause[] = [
  {
    id: "trade-offs",
    what: "A new trade-off is never stored. An inner loop reuses the variable `ind`, so an old member is stored in its place.",
    subjects: /^inspyred:adaptive-grid/,
    when: (found) => isPlain(found) && !found.before,
    patched: { version: "1.0.3", change: "Give the inner loop its own variable." },
  },
  {
    id: "crowding-sign",
    what: "The crowding distance has the wrong sign, so the most crowded points survive.",
    subjects: /^tpot.*(?:NSGA2|crowding_distance)/,
    when: isPlain,
    patched: { version: "1.1.0", change: "Subtract the smallest value from the largest." },
  },
  {
    id: "sorted-shortcut",
    what: "The merge sort skips a merge if the two halves are in order in the first objective alone. So dominated points can join a better front. It needs seven points, because shorter lists are not merged.",
    subjects: /^jmetal:merge-sort/,
    when: isPlain,
    clearInput: [0, 1, 2, 2, 3, 4, 5].map((x, k) => [x, 9 - k]),
    patched: { version: "6.6", change: "Compare all the sorted objectives in that shortcut." },
  },
  {
    id: "zero-range",
    what: "If all points have the same value in one objective, it divides 0 by 0, and a crowding distance is NaN.",
    subjects: /^paretoset.*crowding_distance/,
    when: (found) => isPlain(found) && hasConstantObjective(found),
    patched: { version: "1.2.5", change: "Do not divide by a range of 0." },
  },
  {
    id: "maximised-crowding",
    what: "A maximised objective is sorted from high to low, so its range comes out negative and it is skipped. It adds nothing to the crowding distance, and an end of the front can be dropped.",
    patched: { version: "5.0", change: "Test the size of the range, without its sign." },
    subjects: /^moea:nsga2/,
    when: (found) => isPlain(found) && found.config.sense.includes("max"),
  },
  {
    id: "ties",
    what: "A point dominates only if it is strictly better in every objective. So a dominated point shares the front of a better point that it ties with.",
    subjects: /^gama/,
    when: isPlain,
    patched: { version: "23.0.0.post1", change: "Ask for `>=` in all objectives, and `>` in one." },
  },
  {
    id: "shared-value",
    what: "A Pareto point is dropped if another point has the same value in one objective and a better value in a second. That is right only in two objectives.",
    subjects: /^hypermapper/,
    when: isPlain,
    patched: { version: "2.2.13", change: "Drop a point only if the other is as good in all objectives." },
  },
  {
    id: "last-front",
    what: "If every point has a front of its own, the last front is left out.",
    subjects: /^desdeo_tools.*non_dominated_sort/,
    when: isPlain,
    clearInput: [0, 1, 2].map((x) => [x, x]),
    patched: { version: "1.9.0", change: "Return all the fronts when the loop runs to its end." },
  },
  {
    id: "nan-distance",
    what: "If all points have the same value in one objective, it divides 0 by 0. The crowding distances are then NaN, and an end of the front can be dropped.",
    subjects: /^pagmo:best-n/,
    when: (found) => isPlain(found) && hasConstantObjective(found),
  },
  {
    id: "ignores-sense",
    what: "The ε indicator treats every objective as minimised, even if the problem maximises it.",
    subjects: /^platypus:epsilon$/,
    when: (found) => isPlain(found) && found.config.sense.includes("max"),
    patched: { version: "1.4.1", change: "Reverse the difference in a maximised objective." },
  },
  {
    id: "below-minimum",
    what: "In a maximised objective, a point below the minimum is not left out, so it adds a negative volume.",
    subjects: /^platypus:hypervolume/,
    when: (found) => isPlain(found) && found.config.sense.includes("max"),
    patched: { version: "1.4.1", change: "Limit a maximised objective to the range from 0 to 1." },
  },
  {
    id: "nearest-tie",
    what: "If two points are equally near to their nearest neighbours, SPEA2 compares the next nearest. This code does not, so an end of the front can be dropped.",
    subjects: /^jmetalpy:spea2/,
    when: isPlain,
    patched: { version: "1.10.0", change: "Sort by the distances to all neighbours, nearest first." },
  },
  {
    id: "leaked-grid",
    what: "The grid is stored on the function, and outlives a run. So a later run with more objectives crashes.",
    subjects: /^inspyred:adaptive-grid/,
    when: (found) => isPlain(found) && found.before !== undefined,
    patched: { version: "1.0.3", change: "Make a new grid when the archive is empty." },
  },
  {
    id: "one-objective",
    what: "With one objective, `maximise=[False]` maximises, because a list that is not empty counts as true.",
    subjects: /^moocore:sort/,
    when: ({ config }) => config.objectives === 1,
    patched: { version: "0.3.2", change: "Test the value in the list." },
  },
  {
    id: "constant-objective",
    what: "If all points have the same value in one objective, every point gets an infinite crowding distance. So an end of the front can be dropped.",
    subjects: /^platypus:nsga2/,
    when: (found) => isPlain(found) && hasConstantObjective(found),
    patched: { version: "1.4.1", change: "Add nothing for a constant objective." },
    notCounted: "The code has a branch for this case, so it looks like a design choice.",
  },
  {
    id: "mixed-senses",
    what: "It keeps the front of a minimiser, but it accepts only a reference point that suits a maximiser.",
    subjects: /^openbox.*compute_hypervolume/,
    when: isPlain,
    patched: { version: "0.9.0", change: "Keep the front of a maximiser." },
    notCounted:
      "Its docstring says that it minimises, and then it only raises an error. Our script has to maximise. openbox itself never calls this method.",
  },
  {
    id: "every-copy",
    what: "If a Pareto point occurs twice, both copies are dropped.",
    subjects: /^deephyper.*dumb/,
    when: isPlain,
    patched: { version: "0.13.2", change: "Let the first copy stay." },
    notCounted: "Its docstring says that it is only for debugging.",
  },
  {
    id: "dominated-points",
    what: "In two objectives and with five points or more, a dominated point can make the hypervolume wrong. The number comes from the package hvwfg.",
    subjects: /^desdeo_tools.*hypervolume_indicator/,
    when: isPlain,
    patched: { version: "1.9.0", change: "Remove the dominated points first." },
    notCounted: "Its docstring asks for a front, so it may expect that no point is dominated.",
  },
  {
    id: "negative-zero",
    what: "It treats −0 and 0 as different values. So a dominated point or a duplicate stays, or a front is split.",
    when: (found) => isOrdinary(found) && hasNegativeZero(found),
  },
  {
    id: "box-index",
    what: "The box index is a 32-bit integer, so all values beyond 2^31 ε share a box.",
    subjects: /^moea:epsilon-box/,
    when: (found) => isOrdinary(found) && values(found).some((x) => Math.abs(x) > 2 ** 31),
  },
  {
    id: "evicts-then-refuses",
    what: "It removes the members that a new point dominates, and then refuses that point as a near-duplicate of another.",
    subjects: /^(?:moea|jmetalpy):nondominated/,
    when: isOrdinary,
  },
  {
    id: "corner-distance",
    what: "Rounding hides which of two points is nearer to the corner of their box. So the dominated point stays, or replaces the better one.",
    subjects: /epsilon|^pareto:/,
    when: isOrdinary,
  },
  {
    id: "rounded-sum",
    what: "Points are ordered by their sums, which rounding can make equal, so a dominated one stays.",
    subjects: /^morl_baselines/,
    when: isOrdinary,
  },
  {
    id: "infinity",
    what: "An infinite value gives a crash or a wrong front.",
    when: (found) => values(found).some((x) => !Number.isFinite(x)),
  },
  {
    id: "magnitude",
    what: "A value near the limits of doubles overflows its arithmetic.",
    when: (found) => values(found).some((x) => Math.abs(x) > 1e100),
  },
  { id: "other", what: "We have not looked for the cause." },
];

export function causeOf(subject: string, counterexample: Counterexample): Cause {
  const fits = ({ subjects, when }: Cause) => (subjects?.test(subject) ?? true) && (when?.(counterexample) ?? true);
  return CAUSES.find(fits) ?? CAUSES[CAUSES.length - 1];
}
