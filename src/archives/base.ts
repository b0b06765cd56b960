import type { Archive, MemberListener } from "../../calling/archive.ts";
import { type Config, illegalSample } from "../../spec/case.ts";
import type { Epsilon } from "../../spec/epsilon.ts";
import { UsageError } from "../../base/errors.ts";
import { Order } from "../../spec/order.ts";
import type { Vector } from "../../spec/vector.ts";
import { LeastInfeasible } from "./constrained.ts";

/** A member, with whatever the optimiser attached to it. */
export interface Entry<Payload = unknown> {
  readonly value: Vector;
  readonly payload: Payload | undefined;
  /** Only an infeasible member has one. */
  readonly violation?: number;
}

/** `key` is the value, minimised. */
export interface Held<Payload = unknown> extends Entry<Payload> {
  readonly key: Vector;
}

export interface BuiltinArchive<Payload = unknown> extends Archive {
  /** `violation` is that of the constraints: 0, the default, for a feasible sample. */
  add(sample: Vector, payload?: Payload, violation?: number): void;
  addAll(samples: readonly Vector[], payloads?: readonly Payload[], violations?: readonly number[]): void;
  members(): Vector[];
  entries(): Entry<Payload>[];
}

export abstract class BaseArchive<Payload = unknown> implements BuiltinArchive<Payload> {
  protected readonly config: Config;
  protected readonly order: Order;
  /** Honoured by the archives that set `reportsChanges`. */
  watcher: MemberListener | undefined;
  readonly reportsChanges: boolean = false;

  private readonly infeasible = new LeastInfeasible<Payload>();

  constructor(config: Config) {
    // Its samples come with their violations beside them, not at their ends.
    this.config = { ...config, constraints: undefined };
    this.order = new Order(config.sense);
  }

  add(sample: Vector, payload?: Payload, violation?: number): void {
    this.check(sample, violation);
    if (this.infeasible.offer(sample, payload, violation ?? 0)) this.offer(sample, payload);
    this.endStep();
  }

  addAll(samples: readonly Vector[], payloads?: readonly Payload[], violations?: readonly number[]): void {
    for (let i = 0; i < samples.length; i++) this.check(samples[i], violations?.[i]);
    for (let i = 0; i < samples.length; i++)
      if (this.infeasible.offer(samples[i], payloads?.[i], violations?.[i] ?? 0)) this.offer(samples[i], payloads?.[i]);
    this.endStep();
  }

  members(): Vector[] {
    return (this.infeasible.held() ?? this.held()).map((entry) => entry.value);
  }

  entries(): Entry<Payload>[] {
    return this.infeasible.held() ?? this.held().map(({ value, payload }) => ({ value, payload }));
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

  private check(sample: Vector, violation = 0): void {
    const reason = violation >= 0 ? illegalSample(this.config, sample) : "its constraint violation is not 0 or more";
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
