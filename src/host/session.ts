import type { Config } from "../../spec/case.ts";
import { describeThrown } from "../../results/ending.ts";
import { messageOf, ProtocolError, SetupError, UsageError } from "../../base/errors.ts";
import type { Vector } from "../../spec/vector.ts";
import { guard, loading, NeedsProtection } from "../launch/guard-state.ts";
import { type ArchiveSource, type Definition, definitionOf, FROM_FUNCTION } from "../subjects/definition.ts";
import { follow, serialise } from "../subjects/serialise.ts";
import { type Stepper, userStepper } from "../subjects/stepper.ts";
import { Call, type CallRequest, rowsIn } from "./call.ts";
import { membersReply } from "./changes.ts";
import { loadTarget, type Target } from "./load.ts";
import { outlineOf } from "./outline.ts";
import { Reach } from "./reach.ts";

export type Request = { op: string; points: (number | string)[][] } & Partial<CallRequest> & Config;

/** The error with the frames of the guest, and none of ours. */
function describe(error: unknown): string {
  const frames = describeThrown(error).split("\n");
  const ours = frames.findIndex((frame) => /\/dist\/src\/(?:host|subjects)\//.test(frame));
  return frames.slice(0, ours > 0 ? ours : undefined).join("\n");
}

/** A function may load a package only when it is called. */
function isSetup(error: unknown): boolean {
  return (
    error instanceof SetupError || String((error as { code?: unknown } | undefined)?.code).endsWith("MODULE_NOT_FOUND")
  );
}

const BY_THE_ENGINE =
  /Cannot \w+|is not (?:a function|a constructor|iterable|defined)|Maximum call|Invalid \w+ (?:array )?length|empty array/;

/** The subject threw it on purpose. */
const isRefusal = (error: unknown) => !BY_THE_ENGINE.test(messageOf(error));

/** Answers the protocol for one export of a module. */
export class Session {
  private readonly source: string;
  private readonly wanted: string;
  private readonly shape: string;
  private loaded: { target: Target; definition: Definition } | undefined;
  private running: Stepper | Call | undefined;
  private readonly reach = new Reach();
  private members: readonly unknown[] = [];

  constructor(source: string, wanted: string, shape: string) {
    this.source = source;
    this.wanted = wanted;
    this.shape = shape;
  }

  async answer(request: Request): Promise<object> {
    const reply = await this.replyTo(request);
    const [refused] = guard.refusals.splice(0);
    // Whatever the code made of a refusal, it is not what it would have done. At import, many libraries expect one.
    const spoilt = refused && (request.op !== "hello" || "error" in reply) && !("needsProtection" in reply);
    return spoilt ? { error: `paretocheck does not let code ${refused}`, setup: true } : reply;
  }

  private async replyTo({ op, points, ...rest }: Request): Promise<object> {
    if (op === "hello") return this.hello();
    if (op === "coverage") return this.coverage(true);
    try {
      return op === "add" ? await this.add(points.map((point) => point.map(Number))) : await this.reset(rest);
    } catch (error) {
      return error instanceof ProtocolError
        ? { error: error.message, usage: true }
        : { error: describe(error), setup: isSetup(error), refused: isRefusal(error) };
    }
  }

  /** A client that sends no calling code gets the standard shapes, as the library API does. */
  private async reset(request: Partial<CallRequest> & Config): Promise<object> {
    const { loaded } = this;
    this.members = [];
    this.running = loaded && (request.want ? new Call(request.want) : userStepper(loaded.definition, request));
    const started =
      loaded && this.running instanceof Call && (await this.running.start(request as CallRequest, loaded.target));
    return { ...this.coverage(false), ...started };
  }

  private coverage(now: boolean): object {
    return { ok: true, ...this.reach.news(this.loaded?.target.url ?? "", now) };
  }

  private async hello(): Promise<object> {
    try {
      const target = await loading(() => loadTarget(this.source, this.wanted));
      const wrap = Object.entries(FROM_FUNCTION).find(([shape]) => shape === this.shape)?.[1];
      const definition = definitionOf(wrap ? wrap(target.value as () => []) : (target.value as ArchiveSource));
      this.loaded = { target, definition };
      const own = target.value as Partial<Definition>;
      const { claims = own.claims, accepts = own.accepts } = target.exports as Partial<Definition>;
      const named = !target.method && own.name && !own.name.endsWith("default") ? own.name : target.name;
      return {
        protocol: 1,
        exact: true,
        name: target.name.includes(".") && this.wanted ? target.name : named,
        version: definition.version,
        claims,
        accepts: { constraints: true, ...definition.accepts, ...accepts },
        assumes: definition.assumes,
        as: definition.shape,
        outline: outlineOf(target, accepts),
      };
    } catch (error) {
      if (error instanceof NeedsProtection) return { needsProtection: true, error: "It runs a script." };
      return error instanceof UsageError
        ? { error: error.message, usage: true }
        : { error: `${this.source} did not load: ${messageOf(error)}` };
    }
  }

  private async add(samples: readonly Vector[]): Promise<object> {
    const { running } = this;
    if (running instanceof Call) return this.call(running, samples);
    const { archive = [], value, epsilon } = (await running?.(samples)) ?? {};
    return value === undefined ? { ...this.listing(archive), epsilon } : { ranks: serialise(value, []) };
  }

  private async call(call: Call, samples: readonly Vector[]): Promise<object> {
    const { want } = call;
    if ("explore" in want) {
      // While a convention is being learned, an exception is an answer like any other.
      try {
        return call.explored((await call.run(samples)) as unknown[], want);
      } catch (error) {
        return {
          answer: null,
          thrown: describe(error),
          missing: call.missing,
          setup: isSetup(error),
          refused: isRefusal(error),
        };
      }
    }
    const value = await call.run(samples);
    if ("rows" in want)
      return { ...this.listing(await rowsIn(value, want.rows)), epsilon: want.epsilon && follow(value, want.epsilon) };
    return { answer: "show" in want && want.show.map((path) => serialise(follow(value, path), want.only)) };
  }

  private listing(members: readonly unknown[]): object {
    const reply = membersReply(this.members, members);
    this.members = members;
    return reply;
  }
}
