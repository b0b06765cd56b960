// What a run lost, in hypervolume.
import type { Ledger } from "../../../oracles/ledger.ts";
import type { Result } from "../../../results/result.ts";
import type { Vector } from "../../../spec/vector.ts";
import { Gauge } from "../volume/gauge.ts";
import { choicesOf } from "./choices.ts";

/** `front` is minimised. It is that of several runs, if they are to be compared. */
export function gaugeFor({ config, order, front: own }: Ledger, front?: readonly Vector[]): Gauge | undefined {
  return Gauge.over(front ?? own.all().map(({ key }) => key), config.reference && order.minimised(config.reference));
}

/** `kept` is minimised. */
export function hypervolumeOf(
  { front, order }: Ledger,
  kept: readonly Vector[],
  gauge: Gauge | undefined,
): Pick<Result, "hypervolume" | "ranges"> {
  if (!gauge) return {};
  const evaluated = gauge.measure(front.all().map(({ key }) => key));
  const isWhole =
    kept.length === front.size && new Set(kept.flatMap((key) => front.findEqual(key) ?? [])).size === front.size;
  const own = isWhole ? evaluated : gauge.measure(kept);
  const error = gauge.isExact ? undefined : Math.max(own.error ?? 0, evaluated.error ?? 0);
  const reference = order.minimised(gauge.reference).map((x) => x + 0);
  return { hypervolume: { reference, kept: own.volume, evaluated: evaluated.volume, error }, ranges: gauge.ranges };
}

export const keysOf = ({ members }: Ledger) => members.all().map(({ key }) => key);

export interface Cost extends Pick<Result, "hypervolume" | "ranges"> {
  readonly chosen?: ReturnType<typeof choicesOf>;
}

/** It needs only the ledger's history and front. With `places`, it also finds other sets of that size. */
export function costOf(ledger: Ledger, kept: readonly Vector[], places = 0): Cost {
  const gauge = gaugeFor(ledger);
  const measured = hypervolumeOf(ledger, kept, gauge);
  const hasVolume = gauge && measured.hypervolume?.evaluated;
  return hasVolume && places > 0 ? { ...measured, chosen: choicesOf(ledger, kept, gauge, places) } : measured;
}
