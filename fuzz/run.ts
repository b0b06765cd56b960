import { Monitor, type MonitorOptions, type Reply, type RunReply } from "../oracles/monitor.ts";
import type { Demands } from "../results/demands.ts";
import { type Ending, JUDGED } from "../results/ending.ts";
import type { Case, Change, Config, Step } from "../spec/case.ts";
import type { Claim, Violation } from "../spec/claim.ts";
import type { Driver, Halt } from "./driver.ts";

export interface RunOptions extends MonitorOptions {
  readonly claims: readonly Claim[];
  readonly halt?: Halt;
  readonly onStep?: (step: Step, change: Change) => void;
}

/** One case going through a subject, with the oracles on. Every command that runs an archive does so here. */
export class Run {
  readonly config: Config;
  readonly monitor: Monitor;
  /** Final once the run is `over`, or has been fed for the last time. */
  ending: Ending = JUDGED;
  /** It takes no more steps. */
  over = false;
  private readonly driver: Driver;
  private readonly options: RunOptions;
  private pending: readonly Step[] = [];
  private answered = 0;

  constructor(driver: Driver, config: Config, options: RunOptions) {
    this.driver = driver;
    this.config = config;
    this.options = options;
    this.monitor = new Monitor(config, options.claims, options);
    driver.reset(config);
  }

  /** Returns a promise only if the driver does, which spares an in-process archive a trip through the event loop. */
  feed(steps: readonly Step[]): Promise<void> | undefined {
    if (this.over) return undefined;
    // An optimiser takes all the samples at once, and cuts them into steps itself.
    this.pending = this.config.generations ? [steps.flat()] : steps;
    this.answered = 0;
    const ending = this.driver.feed(this.pending, this.onReply, this.options.halt);
    if (ending instanceof Promise) return ending.then(this.end);
    this.end(ending);
    return undefined;
  }

  /** A member that is no vector is a judgement where a claim forbids it. Elsewhere it leaves the case unjudged. */
  endingUnder(demands: Demands): Ending {
    const { spoiltBy } = this.monitor;
    return spoiltBy && demands[spoiltBy] ? JUDGED : this.ending;
  }

  /** `change` is missing for a step that crashed. */
  protected record(step: Step, change?: Change): void {
    if (change) this.options.onStep?.(step, change);
  }

  private readonly onReply = (reply: Reply | RunReply): void => {
    const step = this.pending[this.answered++];
    if (!("generations" in reply)) return this.observe(step, reply);
    for (const generation of reply.generations) this.observe(generation.step, generation.reply);
  };

  private observe(step: Step, reply: Reply): void {
    if (this.over) return;
    const { monitor } = this;
    for (const sample of step) monitor.offer(sample);
    const change = monitor.observe(reply);
    this.record(step, change);
    if (change.stray) {
      const detail = `A member is ${change.stray.shown}, which ${change.stray.fault}.`;
      this.end({ as: "inconclusive", reason: "unreadable", detail });
    }
  }

  private readonly end = (ending: Ending | undefined): void => {
    if (!ending || this.over) return;
    this.over = true;
    this.ending = ending;
    if (ending.as !== "judged" || !ending.crash) return;
    if (!ending.atReset) this.record(this.pending[this.answered]);
    this.monitor.observeCrash(ending.crash, ending.atReset ? 0 : this.monitor.ledger.step + 1);
  };
}

/** A case that broke a claim at its last step, and what the archive did on the way. */
export interface Finding {
  readonly claim: string;
  readonly case: Case;
  readonly trace: readonly Change[];
  readonly violation: Violation;
}

/** A run that is short enough to remember, so that its violations can become findings. */
export class TracedRun extends Run {
  /** After a crash, the last of these has no entry in the trace. */
  readonly steps: Step[] = [];
  readonly trace: Change[] = [];

  finding(claim: string): Finding | undefined {
    const violation = this.monitor.violations.get(claim);
    if (!violation) return undefined;
    const steps = this.steps.slice(0, violation.step);
    return { claim, violation, case: { config: this.config, steps }, trace: this.trace.slice(0, violation.step) };
  }

  findings(): Finding[] {
    return [...this.monitor.violations.keys()].flatMap((claim) => this.finding(claim) ?? []);
  }

  protected override record(step: Step, change?: Change): void {
    this.steps.push(step);
    if (change) this.trace.push(change);
    super.record(step, change);
  }
}
