import { EventCounter, type Events } from "../oracles/events.ts";
import { Monitor, type Reply } from "../oracles/monitor.ts";
import type { Case, Change, Config, Step } from "../spec/case.ts";
import type { Violation } from "../spec/claim.ts";
import type { Vector } from "../spec/vector.ts";
import type { Driver } from "./driver.ts";

/** A case that broke a claim at its last step, and what the archive did on the way. */
export interface Observation {
  readonly claim: string;
  readonly case: Case;
  readonly trace: readonly Change[];
  readonly violation: Violation;
}

/** One case in progress: an archive, the oracles that watch it, and the record so far. */
export class Trial {
  readonly config: Config;
  readonly monitor: Monitor;
  /** After a crash, the last of these has no entry in the trace. */
  readonly steps: Step[] = [];
  readonly trace: Change[] = [];
  /** Members that left with nothing as good in their place. */
  readonly evicted: Vector[] = [];
  /** Pareto points that were turned away. */
  readonly refused: Vector[] = [];
  /** It takes no more steps: it failed, or it was too slow to wait for. */
  crashed = false;
  abandoned = false;
  private readonly driver: Driver;
  private readonly counter: EventCounter | undefined;
  private pending: readonly Step[] = [];
  private answered = 0;

  constructor(driver: Driver, config: Config, claims: readonly string[], tolerance: number, events?: Events) {
    this.driver = driver;
    this.config = config;
    this.monitor = new Monitor(config, claims, { tolerance });
    this.counter = events && new EventCounter(events, this.monitor.ledger);
    driver.reset(config);
  }

  /** Returns a promise only if the driver does, which spares an in-process archive a trip through the event loop. */
  run(steps: readonly Step[]): Promise<void> | undefined {
    if (this.crashed) return undefined;
    this.pending = steps;
    this.answered = 0;
    const outcome = this.driver.feed(steps, this.onReply);
    if (outcome instanceof Promise) return outcome.then(this.onOutcome);
    this.onOutcome(outcome);
    return undefined;
  }

  observation(claim: string): Observation | undefined {
    const violation = this.monitor.violations.get(claim);
    if (!violation) return undefined;
    const steps = this.steps.slice(0, violation.step);
    return { claim, violation, case: { config: this.config, steps }, trace: this.trace.slice(0, violation.step) };
  }

  private readonly onReply = (reply: Reply): void => {
    const { monitor } = this;
    const step = this.pending[this.answered++];
    for (const sample of step) monitor.offer(sample);
    this.trace.push(monitor.observe(reply));
    this.steps.push(step);
    this.counter?.count(step);
    const { lost, fresh, added } = monitor.ledger;
    for (let i = 0; i < lost.length; i++) this.evicted.push(lost[i].value);
    if (added.length === 0 && fresh.length > 0) this.refused.push(fresh[0].value);
  };

  private readonly onOutcome = (failure: Awaited<ReturnType<Driver["feed"]>>): void => {
    if (!failure) return;
    this.crashed = true;
    this.abandoned = failure.merelySlow === true;
    if (this.abandoned) return;
    if (!failure.atReset) this.steps.push(this.pending[this.answered]);
    const crash = { kind: failure.kind, message: failure.message };
    this.monitor.violations.set("no-crash", { step: this.steps.length, points: [], crash });
  };
}
