import { createContext, Script } from "node:vm";
import type { Failure } from "../../fuzz/driver.ts";
import type { Reply } from "../../oracles/monitor.ts";
import type { Config, Step } from "../../spec/case.ts";
import { expandClaims } from "../../spec/claims.ts";
import { ProtocolError } from "../../spec/errors.ts";
import { type ArchiveSource, definitionOf, userStepper } from "./definition.ts";
import { LocalDriver } from "./local-driver.ts";
import { parseAddReply } from "./protocol.ts";
import type { Subject } from "./subject.ts";

const CALL = new Script("call()");

/** A caller's own object cannot be moved to another process, so V8's watchdog is what ends its endless loops. */
class GuardedDriver extends LocalDriver {
  seconds = 5;
  private objectives = 0;
  private readonly context = createContext({ call: () => {} });

  override reset(config: Config): void {
    super.reset(config);
    this.objectives = config.objectives;
  }

  override feed(steps: readonly Step[], onReply: (reply: Reply) => void): Failure | undefined {
    const seconds = this.patience === "shrink" ? Math.min(0.3, this.seconds) : this.seconds;
    const replies: Reply[] = [];
    let failure: Failure | undefined;
    this.context.call = () => (failure = super.feed(steps, (reply) => replies.push(reply)));
    try {
      CALL.runInContext(this.context, { timeout: Math.ceil(1000 * seconds) });
    } catch (error) {
      if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      failure = { kind: "hang", message: `no answer in ${seconds} s` };
    }
    // Outside the watchdog, which could otherwise stop the oracles halfway through a step.
    for (const reply of replies.slice(0, failure ? steps.length - 1 : undefined))
      onReply(parseAddReply(reply, this.objectives));
    return failure;
  }

  protected override failure(error: unknown): Failure {
    if (error instanceof ProtocolError) throw error;
    return super.failure(error);
  }
}

export function inMemorySubject(source: ArchiveSource, timeout = 5): Subject {
  const definition = definitionOf(source);
  return {
    info: { name: definition.name || "archive", version: definition.version },
    claims: expandClaims(definition.claims ?? []),
    accepts: definition.accepts ?? {},
    assumes: definition.assumes,
    open: () => Object.assign(new GuardedDriver((config) => userStepper(definition, config)), { seconds: timeout }),
    log: () => "",
    close() {},
  };
}
