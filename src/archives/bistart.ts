import type { Config } from "../../spec/case.ts";
import { extentOf } from "../../spec/grid.ts";
import { Order } from "../../spec/order.ts";
import type { Vector } from "../../spec/vector.ts";
import { AdaptiveEpsPareto } from "./adaptive-eps-pareto.ts";
import { BaseArchive, capacityOf, type Entry, epsilonOf } from "./base.ts";
import { epsilonForRange } from "./growing-epsilon.ts";
import { PreferredRegion } from "./preferred-region.ts";

/** Called once for each pass; it must yield the same samples both times. */
export type Stream<Payload> = () => Iterable<Entry<Payload>>;

export interface TwoPassResult<Payload> {
  readonly entries: Entry<Payload>[];
  /** The ε at which the entries are to cover the stream. */
  readonly epsilon: readonly number[];
}

function adaptivePass<Payload>(
  config: Config,
  stream: Stream<Payload>,
  skip?: (sample: Vector) => boolean,
): TwoPassResult<Payload> {
  const archive = new AdaptiveEpsPareto<Payload>(config);
  for (const { value, payload } of stream()) if (!skip?.(value)) archive.add(value, payload);
  return { entries: archive.entries(), epsilon: archive.epsilonInForce() };
}

/** Section 6.4.3 as written: the second pass has a fixed ε, and refuses whatever is outside the first result's ranges. */
function literalBistart<Payload>(config: Config, stream: Stream<Payload>): TwoPassResult<Payload> {
  const rough = adaptivePass(config, stream);
  const points = rough.entries.map((entry) => entry.value);
  if (points.length === 0) return rough;
  const { kind } = epsilonOf(config);
  const parts = capacityOf(config) ** (1 / Math.max(1, config.objectives - 1));
  const values = epsilonForRange(kind, points, parts).map((value, i) => (value > 0 ? value : rough.epsilon[i]));
  const archive = new PreferredRegion<Payload>({
    ...config,
    epsilon: { kind, values },
    region: extentOf(points, config.objectives),
  });
  for (const { value, payload } of stream()) archive.add(value, payload);
  return { entries: archive.entries(), epsilon: values };
}

/**
 * Section 6.4.3, fixed. The ranges of a rough result miss Pareto points, so the second pass refuses only what that
 * result dominates. Those early, poor samples are what forced the first pass to coarsen. The finer result wins.
 */
export function bistart<Payload>(config: Config, stream: Stream<Payload>): TwoPassResult<Payload> {
  const order = new Order(config.sense);
  const rough = adaptivePass(config, stream);
  const fine = adaptivePass(config, stream, (sample) =>
    rough.entries.some(({ value }) => order.dominates(value, sample)),
  );
  return fine.epsilon[0] < rough.epsilon[0] ? fine : rough;
}

/** The strategy as an archive: it records the stream, and reads it twice when asked for its members. */
export class Bistart<Payload> extends BaseArchive<Payload> {
  private readonly recorded: Entry<Payload>[] = [];
  private result: TwoPassResult<Payload> | undefined;
  protected readonly strategy: typeof bistart = bistart;

  epsilonInForce(): readonly number[] {
    return this.run().epsilon;
  }

  protected offer(sample: Vector, payload: Payload | undefined): void {
    this.recorded.push({ value: sample.slice(), payload });
    this.result = undefined;
  }

  protected held(): readonly Entry<Payload>[] {
    return this.run().entries;
  }

  private run(): TwoPassResult<Payload> {
    return (this.result ??= this.strategy(this.config, () => this.recorded));
  }
}

export class LiteralBistart<Payload> extends Bistart<Payload> {
  protected override readonly strategy = literalBistart;
}
