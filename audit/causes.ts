// What lies behind the defects, the gravest first. A defect belongs to the first cause that fits it.
import type { Counterexample } from "../spec/result.ts";

export interface Cause {
  /** It names the scripts. */
  readonly id: string;
  readonly what: string;
  /** Without these it may be any subject's. */
  readonly subjects?: RegExp;
  readonly when?: (counterexample: Counterexample) => boolean;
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
    what: "A new trade-off is never stored: a loop reuses its variable, so a member is copied in its place.",
    subjects: /^inspyred:adaptive-grid/,
    when: (found) => isPlain(found) && !found.before,
  },
  {
    id: "crowding-sign",
    what: "The crowding distance has the wrong sign, so the most crowded points survive.",
    subjects: /^tpot.*(?:NSGA2|crowding_distance)/,
    when: isPlain,
  },
  {
    id: "mixed-senses",
    what: "It keeps the front of a minimiser, and then measures that as a maximiser would.",
    subjects: /^openbox.*compute_hypervolume/,
    when: isPlain,
  },
  {
    id: "zero-range",
    what: "A constant objective gives 0 divided by 0, so a crowding distance is NaN.",
    subjects: /^paretoset.*crowding_distance/,
    when: (found) => isPlain(found) && hasConstantObjective(found),
  },
  {
    id: "maximised-crowding",
    what: "A maximised objective adds nothing to the crowding distance, and its ends are not spared.",
    subjects: /^moea:nsga2/,
    when: (found) => isPlain(found) && found.config.sense.includes("max"),
  },
  {
    id: "ties",
    what: "Dominance is taken to need every objective strictly better, so a dominated point shares the front of one that ties with it.",
    subjects: /^gama/,
    when: isPlain,
  },
  {
    id: "shared-value",
    what: "A Pareto point is dropped if another has the same value in one objective and a better one in a second. That is right only in two objectives.",
    subjects: /^hypermapper/,
    when: isPlain,
  },
  {
    id: "last-front",
    what: "When every point has a front of its own, the last front is left out.",
    subjects: /^desdeo_tools/,
    when: isPlain,
  },
  {
    id: "constant-objective",
    what: "A constant objective spoils the crowding distances, so an end of the front is dropped.",
    subjects: /^(?:platypus:nsga2|pagmo:best-n)/,
    when: (found) => isPlain(found) && hasConstantObjective(found),
  },
  {
    id: "ignores-sense",
    what: "The ε indicator treats every objective as minimised, whatever the problem says.",
    subjects: /^platypus:epsilon$/,
    when: (found) => isPlain(found) && found.config.sense.includes("max"),
  },
  {
    id: "below-minimum",
    what: "In a maximised objective, a point below the minimum is not left out, so it adds a negative volume.",
    subjects: /^platypus:hypervolume/,
    when: (found) => isPlain(found) && found.config.sense.includes("max"),
  },
  {
    id: "nearest-tie",
    what: "Ties in the distance to the nearest neighbour are not broken by the next, as SPEA2 has it, so an end is dropped.",
    subjects: /^jmetalpy:spea2/,
    when: isPlain,
  },
  {
    id: "copies",
    what: "Copies of one point are put in different fronts.",
    subjects: /^jmetal:merge-sort/,
    when: isPlain,
  },
  {
    id: "leaked-grid",
    what: "The grid is kept on the function, so a later run with more objectives crashes.",
    subjects: /^inspyred:adaptive-grid/,
    when: (found) => isPlain(found) && found.before !== undefined,
  },
  {
    id: "one-objective",
    what: "With one objective, `maximise=[False]` maximises.",
    subjects: /^moocore:sort/,
    when: ({ config }) => config.objectives === 1,
  },
  {
    id: "every-copy",
    what: "A Pareto point that occurs twice is dropped altogether. The function is marked as for debugging.",
    subjects: /^deephyper.*dumb/,
    when: isPlain,
  },
  {
    id: "negative-zero",
    what: "−0 is told apart from 0, so a dominated point or a duplicate stays, or a front is split.",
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
    what: "It evicts the members that a new point dominates, and then refuses that point as a near-duplicate of another.",
    subjects: /^(?:moea|jmetalpy):nondominated/,
    when: isOrdinary,
  },
  {
    id: "corner-distance",
    what: "In one box, rounding misjudges which point is nearer the corner, so a dominated point stays or takes its better's place.",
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
  { id: "other", what: "The cause has not been looked for." },
];

export function causeOf(subject: string, counterexample: Counterexample): Cause {
  const fits = ({ subjects, when }: Cause) => (subjects?.test(subject) ?? true) && (when?.(counterexample) ?? true);
  return CAUSES.find(fits) ?? CAUSES[CAUSES.length - 1];
}
