// What a run kept, beside what it could have kept in as many places.
import { worstCoveredBy } from "../../../oracles/coverage.ts";
import { type Ledger, type Point, Sample } from "../../../oracles/ledger.ts";
import { DominanceIndex } from "../../../oracles/index/dominance-index.ts";
import type { Choice } from "../../../results/result.ts";
import type { Vector } from "../../../spec/vector.ts";
import type { Gauge } from "../volume/gauge.ts";
import { bestSet } from "./best-set.ts";
import { epsilonArchive, fitEpsilon } from "./fit-epsilon.ts";

/** `keys` are minimised. The least share of each range by which they cover everything evaluated. */
function epsilonShareOf(keys: readonly Vector[], { order, front }: Ledger, { ranges }: Gauge): number {
  const members = new DominanceIndex<Point>();
  for (const key of keys) members.insert(new Sample(key, order));
  return worstCoveredBy(order, members, front.all(), { kind: "additive", values: ranges }).factor;
}

function epsilonChoice({ config, order, front, history, rows }: Ledger, size: number) {
  const values = front.all().map(({ value }) => value);
  const epsilon = fitEpsilon(values, config, "additive", size);
  if (!epsilon) return undefined;
  const archive = epsilonArchive(config, epsilon);
  for (let row = 0; row < rows; row++) archive.add(history.at(row));
  return { epsilon, keys: archive.members().map((value) => order.minimised(value)) };
}

/** Also gives the points of the best set, minimised. */
export function choicesOf(
  ledger: Ledger,
  kept: readonly Vector[],
  gauge: Gauge,
  size: number,
): { choices: Choice[]; best: readonly Vector[] } {
  const { front } = ledger;
  const described = (id: Choice["id"], keys: readonly Vector[]): Choice => ({
    id,
    members: keys.length,
    hypervolume: gauge.measure(keys).volume,
    epsilonShare: epsilonShareOf(keys, ledger, gauge),
  });
  const lifted = (keys: readonly Vector[]) =>
    [...new Set(keys.flatMap((key) => front.findAtMost(key) ?? []))].map(({ key }) => key);
  const boxed = epsilonChoice(ledger, size);
  const best = bestSet(
    front.all().map(({ key }) => key),
    size,
    gauge,
    [lifted(kept), lifted(boxed?.keys ?? [])],
  );
  const choices = [
    described("run", kept),
    ...(boxed ? [{ ...described("eps-pareto", boxed.keys), epsilon: boxed.epsilon.values }] : []),
    { ...described("best", best.points), optimal: best.isOptimal },
  ];
  return { choices, best: best.points };
}
