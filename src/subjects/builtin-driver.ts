import type { Driver, Halt, Patience } from "../../fuzz/driver.ts";
import { NO_CHANGE, type Reply } from "../../oracles/monitor.ts";
import type { Config, Step } from "../../spec/case.ts";
import { infeasibilityOf, objectivesOf } from "../../spec/constraints.ts";
import { type Ending, STOPPED, threw } from "../../results/ending.ts";
import type { Vector } from "../../spec/vector.ts";
import type { BaseArchive } from "../archives/base.ts";
import type { Builtin } from "../archives/builtins.ts";

type Stepper = (step: Step) => Reply;

/** Built-ins neither keep nor alter what they are given, so they need no copies. */
export function builtinStepper(
  archive: BaseArchive & { epsilonInForce?(): readonly number[] },
  { constraints }: Config,
): Stepper {
  if (constraints) {
    return (step) => {
      archive.addAll(step.map(objectivesOf), undefined, step.map(infeasibilityOf));
      const members = archive.entries().map(({ value, violation = 0 }) => [...value, violation]);
      return { archive: members, epsilon: archive.epsilonInForce?.() };
    };
  }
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

/** Drives one of our own archives in this thread, with no guard against a hang. */
export class BuiltinDriver implements Driver {
  readonly isolated = false;
  readonly generation = 0;
  patience: Patience = "full";
  private readonly builtin: Builtin;
  private config: Config | undefined;
  private stepper: Stepper | undefined;

  constructor(builtin: Builtin) {
    this.builtin = builtin;
  }

  reset(config: Config): void {
    this.config = config;
    this.stepper = undefined;
  }

  feed(steps: readonly Step[], onReply: (reply: Reply) => void, halt?: Halt): Ending | undefined {
    if (this.stepper && halt?.()) return STOPPED;
    try {
      if (this.config) this.stepper ??= builtinStepper(new this.builtin.Archive(this.config), this.config);
    } catch (error) {
      return threw(error, true);
    }
    for (const step of steps) {
      let reply: Reply;
      try {
        reply = this.stepper?.(step) ?? NO_CHANGE;
      } catch (error) {
        return threw(error, false);
      }
      onReply(reply);
    }
    return undefined;
  }

  stop(): void {}
}
