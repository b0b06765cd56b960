import { uncoveredWitness } from "../spec/claims/eps-coverage.ts";
import { DominanceIndex } from "./index/dominance-index.ts";
import { covers, type Epsilon, factorNeeded, reach } from "../spec/epsilon.ts";
import { type Extent, within } from "../spec/grid.ts";
import type { Order } from "../spec/order.ts";
import type { EpsilonUse } from "../results/result.ts";
import type { Vector } from "../spec/vector.ts";
import type { Ledger, Oracle, Point } from "./ledger.ts";

export const complete: Oracle = {
  start: (ledger) => () => {
    const unmatched = (sample: Point) => ledger.members.findAtMost(sample.key) === undefined;
    // Of the samples that a lost member stood for, only those on the front need a look.
    let sample: Point | undefined = ledger.fresh.find(unmatched);
    for (const member of ledger.lost) sample ??= ledger.front.findAtLeast(member.key, unmatched);
    return sample && { points: [sample.value] };
  },
};

function isCovered<T extends Point>(
  { members, order }: { members: DominanceIndex<T>; order: Order },
  epsilon: Epsilon,
  sample: Vector,
  tolerance: number,
): boolean {
  const corner = reach(order, epsilon, sample, 1, tolerance);
  return members.findAtMost(corner, (member) => covers(order, epsilon, member.value, sample, tolerance)) !== undefined;
}

/** Adds the given rows, where they lie in the region, to a front of their own; returns those that joined it. */
function growRegionFront(
  { history, order }: Ledger,
  region: Extent,
  front: DominanceIndex<Point>,
  from: number,
  to: number,
): Point[] {
  const fresh: Point[] = [];
  for (let row = from; row < to; row++) {
    const value = history.at(row);
    const point = { value, key: order.minimised(value) };
    if (!within(region, value) || front.findAtMost(point.key)) continue;
    front.insertOver(point);
    fresh.push(point);
  }
  return fresh;
}

export const epsCoverage: Oracle = {
  everyStep: (config) => config.region !== undefined,
  start(ledger) {
    const {
      order,
      tolerance,
      config: { region },
    } = ledger;
    const regionFront = region && new DominanceIndex<Point>();
    const front = regionFront ?? ledger.front;
    const uncovered = ({ key, value }: Point) => {
      const { epsilon } = ledger;
      if (!epsilon || ledger.members.findAtMost(key) || isCovered(ledger, epsilon, value, 0)) return false;
      if (!isCovered(ledger, epsilon, value, tolerance)) return true;
      ledger.noteRounding("eps-coverage");
      return false;
    };
    return () => {
      const { epsilon } = ledger;
      if (!epsilon) return undefined;
      const fresh =
        region && regionFront
          ? growRegionFront(ledger, region, regionFront, ledger.firstRow, ledger.rows)
          : ledger.fresh;
      let sample = (ledger.epsilonChanged ? front.all() : fresh).find(uncovered);
      for (const member of ledger.lost)
        sample ??= front.findAtLeast(reach(order, epsilon, member.value, -1, tolerance), uncovered);
      return sample && uncoveredWitness(order, epsilon, ledger.memberValues(), sample.value);
    };
  },
};

export interface WorstCovered {
  /** The least factor on ε at which the members cover the history. */
  readonly factor: number;
  readonly sample?: Vector;
  readonly member?: Vector;
}

/** The sample that the members cover worst, measured in units of `epsilon`. */
export function worstCovered(ledger: Ledger, epsilon: Epsilon): WorstCovered {
  const { region } = ledger.config;
  const samples = region ? growRegionFront(ledger, region, new DominanceIndex(), 0, ledger.rows) : ledger.front.all();
  return worstCoveredBy(ledger.order, ledger.members, samples, epsilon);
}

export function worstCoveredBy<T extends Point>(
  order: Order,
  members: DominanceIndex<T>,
  samples: readonly Point[],
  epsilon: Epsilon,
): WorstCovered {
  let worst: WorstCovered = { factor: 0 };
  let sufficient: Epsilon | undefined;
  const everyMember = members.all().map(({ value }) => value);
  for (const { key, value: sample } of samples) {
    if ((sufficient && isCovered({ members, order }, sufficient, sample, 0)) || members.findAtMost(key)) continue;
    let nearest: WorstCovered = { factor: Infinity, sample };
    for (const member of everyMember) {
      const factor = factorNeeded(order, epsilon, member, sample);
      if (factor < nearest.factor) nearest = { factor, sample, member };
    }
    if (nearest.factor <= worst.factor) continue;
    worst = nearest;
    const values = epsilon.values.map((value) => value * nearest.factor);
    if (!values.every(Number.isFinite)) break;
    sufficient = { kind: epsilon.kind, values };
  }
  return worst;
}

/** For an archive that reported an ε of its own: that, beside the least in the same proportions that would have done. */
export function epsilonUse(ledger: Ledger): EpsilonUse | undefined {
  const { epsilon, config } = ledger;
  if (!epsilon || epsilon === config.epsilon) return undefined;
  const { factor } = worstCovered(ledger, epsilon);
  return { kind: epsilon.kind, reported: epsilon.values, needed: epsilon.values.map((value) => value * factor) };
}
