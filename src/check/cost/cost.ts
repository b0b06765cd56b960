// What a run lost, in hypervolume.
import type { Ledger } from "../../../oracles/ledger.ts";
import type { Result } from "../../../results/result.ts";
import type { Vector } from "../../../spec/vector.ts";
import { Gauge } from "../volume/gauge.ts";

/** `front` is minimised. It is that of several runs, if they are to be compared. */
export function gaugeFor({ config, order, front: own }: Ledger, front?: readonly Vector[]): Gauge | undefined {
  return Gauge.over(front ?? own.all().map(({ key }) => key), config.reference && order.minimised(config.reference));
}

export function hypervolumeOf(ledger: Ledger, gauge: Gauge | undefined): Pick<Result, "hypervolume" | "ranges"> {
  if (!gauge) return {};
  const { front, members, order } = ledger;
  const keys = members.all().map(({ key }) => key);
  const evaluated = gauge.measure(front.all().map(({ key }) => key));
  const isWhole = keys.length === front.size && front.all().every(({ key }) => members.findEqual(key));
  const kept = isWhole ? evaluated : gauge.measure(keys);
  const error = gauge.isExact ? undefined : Math.max(kept.error ?? 0, evaluated.error ?? 0);
  const reference = order.minimised(gauge.reference).map((x) => x + 0);
  return { hypervolume: { reference, kept: kept.volume, evaluated: evaluated.volume, error }, ranges: gauge.ranges };
}
