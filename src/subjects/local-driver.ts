import type { Driver, Failure, Patience } from "../../fuzz/driver.ts";
import { NO_CHANGE, type Reply } from "../../oracles/monitor.ts";
import type { Config, Step } from "../../spec/case.ts";
import type { Vector } from "../../spec/vector.ts";
import type { BaseArchive } from "../archives/base.ts";
import type { Builtin } from "../archives/builtins.ts";

/** One step of a live archive: samples in, reply out. */
export type Stepper = (step: Step) => Reply;

export function describeThrown(error: unknown): string {
  return error instanceof Error ? (error.stack ?? `${error.name}: ${error.message}`) : String(error);
}

/** Drives an archive that lives in this thread. */
export class LocalDriver implements Driver {
  readonly isolated = false;
  readonly generation = 0;
  patience: Patience = "full";
  private readonly start: (config: Config) => Stepper;
  private config: Config | undefined;
  private stepper: Stepper | undefined;

  constructor(start: (config: Config) => Stepper) {
    this.start = start;
  }

  reset(config: Config): void {
    this.config = config;
    this.stepper = undefined;
  }

  feed(steps: readonly Step[], onReply: (reply: Reply) => void): Failure | undefined {
    let reply: Reply;
    try {
      if (this.config) this.stepper ??= this.start(this.config);
    } catch (error) {
      return { ...this.failure(error), atReset: true };
    }
    for (const step of steps) {
      try {
        reply = this.stepper?.(step) ?? NO_CHANGE;
      } catch (error) {
        return this.failure(error);
      }
      onReply(reply);
    }
    return undefined;
  }

  stop(): void {}

  protected failure(error: unknown): Failure {
    return { kind: "exception", message: describeThrown(error) };
  }
}

/** Built-ins neither keep nor alter what they are given, so they need no copies. */
export function builtinStepper(builtin: Builtin, config: Config): Stepper {
  const archive: BaseArchive & { epsilonInForce?(): readonly number[] } = new builtin.Archive(config);
  if (!archive.reportsChanges) {
    return (step) => {
      archive.addAll(step);
      return { archive: archive.members(), epsilon: archive.epsilonInForce?.() };
    };
  }
  let change: { added: Vector[]; removed: Vector[] } | undefined;
  const changing = () => (change ??= { added: [], removed: [] });
  archive.watcher = {
    added: (member) => changing().added.push(member),
    removed: (member) => changing().removed.push(member),
  };
  return (step) => {
    change = undefined;
    archive.addAll(step);
    return change ?? NO_CHANGE;
  };
}
