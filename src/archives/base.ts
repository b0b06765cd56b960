import type { Archive, Watcher } from "../../spec/archive.ts";
import { type Config, illegalSample } from "../../spec/case.ts";
import type { Epsilon } from "../../spec/epsilon.ts";
import { UsageError } from "../../spec/errors.ts";
import { Order } from "../../spec/order.ts";
import type { Vector } from "../../spec/vector.ts";

/** A member, with whatever the optimiser attached to it. */
export interface Entry<Payload = unknown> {
  readonly value: Vector;
  readonly payload: Payload | undefined;
}

/** `key` is the value, minimised. */
export interface Held<Payload = unknown> extends Entry<Payload> {
  readonly key: Vector;
}

export interface BuiltinArchive<Payload = unknown> extends Archive {
  add(sample: Vector, payload?: Payload): void;
  addAll(samples: readonly Vector[], payloads?: readonly Payload[]): void;
  members(): Vector[];
  entries(): Entry<Payload>[];
}

export abstract class BaseArchive<Payload = unknown> implements BuiltinArchive<Payload> {
  protected readonly config: Config;
  protected readonly order: Order;
  /** Honoured by the archives that set `reportsChanges`. */
  watcher: Watcher | undefined;
  readonly reportsChanges: boolean = false;

  constructor(config: Config) {
    this.config = config;
    this.order = new Order(config.sense);
  }

  add(sample: Vector, payload?: Payload): void {
    this.check(sample);
    this.offer(sample, payload);
    this.endStep();
  }

  addAll(samples: readonly Vector[], payloads?: readonly Payload[]): void {
    for (const sample of samples) this.check(sample);
    for (let i = 0; i < samples.length; i++) this.offer(samples[i], payloads?.[i]);
    this.endStep();
  }

  members(): Vector[] {
    return this.held().map((entry) => entry.value);
  }

  entries(): Entry<Payload>[] {
    return this.held().map(({ value, payload }) => ({ value, payload }));
  }

  /** `sample` is the caller's array: keep only what `hold` makes of it. */
  protected abstract offer(sample: Vector, payload: Payload | undefined): void;

  protected abstract held(): readonly Entry<Payload>[];

  /** Generational archives select here, once for the whole batch. */
  protected endStep(): void {}

  protected hold(sample: Vector, payload: Payload | undefined): Held<Payload> {
    const value = sample.slice();
    return { value, key: this.order.minimised(value), payload };
  }

  private check(sample: Vector): void {
    const reason = illegalSample(this.config, sample);
    if (reason) throw new UsageError(`The archive cannot take this sample: ${reason}.`);
  }
}

export function epsilonOf({ epsilon }: Config): Epsilon {
  if (!epsilon) throw new UsageError("This archive needs an epsilon.");
  return epsilon;
}

export function capacityOf({ capacity }: Config): number {
  if (!capacity) throw new UsageError("This archive needs a capacity.");
  return capacity;
}
