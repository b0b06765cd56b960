import { createContext, Script } from "node:vm";
import { ProtocolError } from "../../base/errors.ts";
import { isOptimiser, type Shape, SHAPES } from "../../calling/shapes.ts";
import type { Driver, Halt, Patience } from "../../fuzz/driver.ts";
import type { Reply, RunReply } from "../../oracles/monitor.ts";
import { demandsOf, namesOf } from "../../results/demands.ts";
import { type Ending, STOPPED, threw } from "../../results/ending.ts";
import type { Config, Step } from "../../spec/case.ts";
import { type ArchiveSource, type Definition, definitionOf } from "./definition.ts";
import { valueReply } from "./dialects.ts";
import { fromOptimiser, hasEvaluateFirst, type Optimiser } from "./optimiser-in-memory.ts";
import { runReply } from "./optimiser.ts";
import { parseAddReply } from "./protocol.ts";
import { serialise } from "./serialise.ts";
import { type RawReply, type Stepper, userStepper } from "./stepper.ts";
import { type Subject, subjectInThread } from "./subject.ts";
import { describeSilence, type Due, type Timeouts, Watchdog } from "./watchdog.ts";

const CALL = new Script("call()");
/** Setting V8's watchdog costs more than most steps, so one setting serves the steps that start within this time. */
const SLICE_MS = 50;
const TIMED_OUT = Symbol("timed out");

function within<T>(promise: Promise<T>, milliseconds: number): Promise<T | typeof TIMED_OUT> {
  let timer: NodeJS.Timeout;
  const timeout = new Promise<typeof TIMED_OUT>((resolve) => (timer = setTimeout(resolve, milliseconds, TIMED_OUT)));
  return Promise.race([promise, timeout]).finally(() => clearTimeout(timer));
}

/** A caller's own object cannot be moved to another process, so V8's watchdog is what ends its endless loops. */
class GuardedDriver implements Driver {
  readonly isolated = false;
  readonly generation = 0;
  patience: Patience = "full";
  private readonly definition: Definition;
  private readonly watchdog: Watchdog;
  private readonly context = createContext({ call: () => {} });
  private config: Config | undefined;
  private stepper: Stepper | undefined;
  private age = 0;
  private members = 0;
  private silenced = false;

  constructor(definition: Definition, watchdog: Watchdog) {
    this.definition = definition;
    this.watchdog = watchdog;
  }

  reset(config: Config): void {
    this.config = config;
    this.stepper = undefined;
    this.members = 0;
  }

  async feed(
    steps: readonly Step[],
    onReply: (reply: Reply | RunReply) => void,
    halt?: Halt,
  ): Promise<Ending | undefined> {
    const { config } = this;
    if (!config) return undefined;
    const { value } = SHAPES[this.definition.shape ?? "archive"];
    let done = 0;
    do {
      if (this.stepper && halt?.()) return STOPPED;
      const answers: RawReply[] = [];
      const ending = await this.slice(config, steps.slice(done), answers);
      done += answers.length;
      try {
        // Outside the watchdog, which could otherwise stop the oracles halfway through a step.
        for (const [k, answer] of answers.entries()) {
          const step = steps[done - answers.length + k];
          if (config.generations) onReply(runReply(answer.value as unknown[], step, config));
          else
            onReply(
              value ? valueReply(value, serialise(answer.value, []), step, config) : parseAddReply(answer, config),
            );
        }
      } catch (error) {
        if (!(error instanceof ProtocolError)) throw error;
        return { as: "inconclusive", reason: "unreadable", detail: error.message };
      }
      if (ending) return ending;
    } while (done < steps.length);
    return undefined;
  }

  stop(): void {}

  private due(step: Step | undefined): Due {
    const samples = step?.length ?? 1;
    return { samples, size: this.members + samples, age: this.age, restarted: this.silenced };
  }

  /** Runs steps until one is asynchronous or the slice is over, and adds their answers. */
  private async slice(config: Config, steps: readonly Step[], answers: RawReply[]): Promise<Ending | undefined> {
    const largest = steps.reduce((most, step) => (step.length > most.length ? step : most), []);
    const limit = this.watchdog.limit(this.due(largest), this.patience);
    const began = performance.now();
    let stepBegan = began;
    let awaited: Promise<RawReply> | undefined;
    const accept = (answer: RawReply) => {
      const now = performance.now();
      this.watchdog.answered(this.due(steps[answers.length]), now - stepBegan);
      stepBegan = now;
      this.age++;
      this.members = answer.archive.length;
      answers.push(answer);
    };
    this.context.call = () => {
      this.stepper ??= userStepper(this.definition, config);
      while (answers.length < steps.length && stepBegan - began < SLICE_MS && !awaited) {
        const answer = this.stepper(steps[answers.length]);
        if (answer instanceof Promise) awaited = answer;
        else accept(answer);
      }
    };
    try {
      CALL.runInContext(this.context, { timeout: Math.ceil(limit + SLICE_MS) });
      const late = awaited && (await within(awaited, limit));
      if (late === TIMED_OUT) return this.silence(steps[answers.length], limit);
      if (late) accept(late);
      return undefined;
    } catch (error) {
      if (error instanceof ProtocolError) throw error;
      const timedOut = (error as { code?: string } | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      if (!timedOut) return threw(error, !this.stepper);
      // The watchdog may strike just after the last answer.
      return this.stepper && answers.length === steps.length ? undefined : this.silence(steps[answers.length], limit);
    }
  }

  private silence(step: Step | undefined, limit: number): Ending {
    this.silenced = true;
    const message = describeSilence(limit);
    if (this.watchdog.mayBeMerelySlow(this.due(step), limit))
      return { as: "inconclusive", reason: "too slow", detail: message };
    return { as: "judged", crash: { kind: "hang", message }, atReset: !this.stepper };
  }
}

export function inMemorySubject(source: ArchiveSource | Optimiser, options: Timeouts & { as?: Shape } = {}): Subject {
  const isWhole = options.as ? isOptimiser(options.as) : hasEvaluateFirst(source);
  const definition = isWhole ? fromOptimiser(source as Optimiser) : definitionOf(source as ArchiveSource);
  const { name, version, shape = "archive", claims = [], accepts, assumes } = definition;
  return subjectInThread(new GuardedDriver(definition, new Watchdog(options)), {
    info: { name: name || "archive", version },
    source: isWhole ? String(source as Optimiser) : undefined,
    declared: { shape, claims: namesOf(demandsOf(claims)), accepts: { constraints: true, ...accepts }, assumes },
  });
}
