// The mistakes that recur in Pareto code, each as a model. A subject that agrees with one on every case has probably made it.
import { frontLists } from "../../spec/algorithm.ts";
import { crowdingDistances, type Distances, NSGA2, nsga2Variants } from "../../spec/algorithms/nsga2.ts";
import { type Cut, fits } from "../../spec/cut.ts";
import type { Beats } from "../../spec/fronts.ts";
import { atMost, below, equal, type Vector } from "../../spec/vector.ts";

/** What a subject made of one pool. Every objective is minimised. */
export interface Observation {
  readonly pool: readonly Vector[];
  /** For each point of the pool, whether it or its twin was kept; or for a sort, its front. */
  readonly kept?: readonly boolean[];
  readonly fronts?: readonly (number | undefined)[];
  /** It had to keep a given number, and so may keep dominated points. */
  readonly fillsUp: boolean;
  /** If the pool had no ties and was too large. */
  readonly cut?: Cut;
}

export interface Mistake {
  readonly id: string;
  readonly says: string;
  readonly fix: string;
  /** Whether it is a mistake in comparing two points, or in choosing within a front. */
  readonly about: "dominance" | "crowding";
  agrees(observations: readonly Observation[]): boolean;
}

/** Fronts are peeled off one by one. Points that beat each other are never placed. */
function frontsUnder(beats: Beats, pool: readonly Vector[]): (number | undefined)[] {
  const fronts = pool.map((): number | undefined => undefined);
  for (let front = 0, left = [...pool.keys()]; ; front++) {
    const unbeaten = left.filter((k) => !left.some((other) => other !== k && beats(pool[other], pool[k])));
    if (unbeaten.length === 0) return fronts;
    for (const k of unbeaten) fronts[k] = front;
    left = left.filter((k) => fronts[k] === undefined);
  }
}

export function actsOn(beats: Beats, { pool, kept, fronts, fillsUp }: Observation): boolean {
  const expected = frontsUnder(beats, pool);
  if (!kept) return expected.every((front, k) => front === fronts?.[k]);
  if (!fillsUp) return expected.every((front, k) => (front === 0) === kept[k]);
  const worstKept = Math.max(...expected.map((front = Infinity, k) => (kept[k] ? front : 0)));
  return expected.every((front = Infinity, k) => kept[k] || front >= worstKept);
}

const comparing = (beats: Beats) => ({
  about: "dominance" as const,
  agrees: (all: readonly Observation[]) => all.every((one) => actsOn(beats, one)),
});
const betterInAll: Beats = (a, b) => a.every((x, i) => x < b[i]);
const DOMINANCE = "A point dominates another if it is at least as good in every objective, and better in at least one";
const IN_CODE = "all(a <= b) and any(a < b)";

function ignoring(which: string, seen: (point: Vector) => Vector): Mistake {
  return {
    id: "objective-ignored",
    says: `It ignores ${which}.`,
    fix: "Check the bounds of the loop or the slice over the objectives.",
    ...comparing((a, b) => below(seen(a), seen(b))),
  };
}

/** Fewer cuts could agree by chance. */
const FEWEST_CUTS = 8;

function crowdingBy(
  models: readonly Distances[],
  judges: (cut: Cut) => boolean = () => true,
): Pick<Mistake, "about" | "agrees"> {
  return {
    about: "crowding",
    agrees(observations) {
      const cuts = observations.flatMap(({ cut }) => (cut && cut.pool.length > cut.capacity && judges(cut) ? cut : []));
      const fitsAll = (distances?: Distances) =>
        (distances ? nsga2Variants(distances) : NSGA2.variants).some((variant) =>
          cuts.every((cut) => fits(variant, cut)),
        );
      return cuts.length >= FEWEST_CUTS && models.some(fitsAll) && !fitsAll();
    },
  };
}

/** The distance of the n-th point in sorted order goes to the n-th point of the list. */
const bySortedPlace: Distances = (front, ranges) => {
  const each = ranges.map((range, i) =>
    crowdingDistances(
      front.map((point) => [point[i]]).toSorted(([a], [b]) => a - b),
      [range],
    ),
  );
  return front.map((_, place) => each.reduce((sum, distances) => sum + distances[place], 0));
};

/** The distances are right, and come in the order of one objective. */
const sortedBy =
  (objective: number): Distances =>
  (front, ranges) =>
    crowdingDistances(
      front.toSorted((a, b) => (a.at(objective) ?? 0) - (b.at(objective) ?? 0)),
      ranges,
    );

export const REVERSED_CROWDING: Mistake = {
  id: "crowding-reversed",
  says: "Its crowding order is reversed: it keeps the most crowded points of the last front.",
  fix: "Keep the points with the largest crowding distance. Check the direction of the sort, and any minus sign in its key.",
  ...crowdingBy(
    [-Infinity, Infinity].map(
      (atEnd) => (front, ranges) => crowdingDistances(front, ranges, atEnd).map((distance) => -distance),
    ),
  ),
};

/** The first that agrees is named. */
export const MISTAKES: readonly Mistake[] = [
  {
    id: "strictly-better-in-all",
    says: "It drops a point only if another is strictly better in every objective.",
    fix: `${DOMINANCE}: ${IN_CODE}.`,
    ...comparing(betterInAll),
  },
  {
    id: "equal-points-remove-each-other",
    says: "Equal points remove each other.",
    fix: `${DOMINANCE}. The second half is missing: ${IN_CODE}.`,
    ...comparing(atMost),
  },
  {
    id: "lexicographic-order",
    says: "It compares points in lexicographic order, so the first objective that differs decides.",
    fix: `Compare objective by objective: ${IN_CODE}. In Python, < on lists and tuples is lexicographic.`,
    ...comparing((a, b) => !equal(a, b) && a.map((x, i) => x - b[i]).filter(Boolean)[0] < 0),
  },
  ignoring("the last objective", (point) => point.slice(0, -1)),
  ignoring("the first objective", (point) => point.slice(1)),
  ignoring("every objective after the first", (point) => point.slice(0, 1)),
  ignoring("every objective after the second", (point) => point.slice(0, 2)),
  {
    id: "keeps-ties",
    says: "It keeps a dominated point when that ties with the better one in an objective.",
    fix: "Where it sorts by one objective, break ties by the others. Where it compares, check each < against <=.",
    about: "dominance",
    agrees: (all) =>
      all.every(({ pool, kept, fillsUp }) => {
        const [right, lenient] = [below, betterInAll].map((beats) => frontsUnder(beats, pool));
        return !fillsUp && kept?.every((isKept, k) => (isKept ? lenient[k] === 0 : right[k] !== 0));
      }),
  },
  REVERSED_CROWDING,
  {
    id: "ends-not-protected",
    says: "The ends of a front are not protected: they get no infinite crowding distance.",
    fix: "For each objective, give the first and the last point in its order an infinite distance.",
    ...crowdingBy([
      (front, ranges) => crowdingDistances(front, ranges, 0),
      (front, ranges) => crowdingDistances(front, ranges).map((distance) => (distance === Infinity ? 0 : distance)),
    ]),
  },
  {
    id: "distances-misplaced",
    says: "Its crowding distances go to the wrong points.",
    fix: "After sorting by an objective, add each distance to the point itself, and not to its place in the sorted list.",
    // Only the first front is sure to be in the order of the pool.
    ...crowdingBy(
      [bySortedPlace, sortedBy(0), sortedBy(-1)],
      ({ pool, capacity }) => frontLists(pool)[0].length > capacity,
    ),
  },
];
