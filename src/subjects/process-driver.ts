import { ProtocolError, SetupError, UsageError } from "../../base/errors.ts";
import type { Driver, Halt, Patience } from "../../fuzz/driver.ts";
import type { Reply, RunReply } from "../../oracles/monitor.ts";
import { crashOf, type Ending, STOPPED } from "../../results/ending.ts";
import type { Step } from "../../spec/case.ts";
import type { Launch } from "../languages/language.ts";
import type { Place } from "../launch/launch.ts";
import { refusalIn } from "../launch/protection.ts";
import type { Dialect, Dialogue } from "./dialects.ts";
import { type Interruption, Pipe } from "./pipe.ts";
import { checkResetReply, HELLO, type Hello, parseHello, withBits } from "./protocol.ts";
import type { Message } from "./reply-lines.ts";
import type { Unreached } from "./unreached.ts";
import { type Due, isBig, type Watchdog } from "./watchdog.ts";

const LONGEST_MESSAGE = 4000;
const LAST_WORDS = 12;
/** How long an adapter may take to leave once its input has ended. */
const EXIT_GRACE_MS = 2000;

function errorText({ error }: Message): string | undefined {
  if (error === undefined || error === null) return undefined;
  return (typeof error === "string" ? error : JSON.stringify(error)).slice(0, LONGEST_MESSAGE).trim();
}

export function cannotRun(error: string): string {
  return `The code cannot run here. That is not a fault in the code: ${error}`;
}

function refusedWrite(refusal: string): string {
  const [, what] = /paretocheck does not let code (.*)/.exec(refusal) ?? [];
  const reason = what ? `It tried to ${what}, which we do not allow.` : `It may have been refused a write: ${refusal}`;
  return `${reason}\nTo let fuzz or gate run it in your own folder, with no protection, set PARETOCHECK_PROTECTION=none.`;
}

/** The processes of one subject share this. A host may ask for more protection, and the later ones then start with it. */
export type Start = Launch & { -readonly [Key in keyof Place]: Place[Key] };

/** One instance of an adapter that speaks protocol 1, in one process at a time. */
export class Instance {
  generation = 0;
  patience: Patience = "full";
  /** For each process so far, what it has last said that it has not run. */
  readonly unreached = new Map<number, Unreached>();
  private readonly launch: Start;
  private readonly watchdog: Watchdog;
  private readonly signal: AbortSignal | undefined;
  private pipe: Pipe | undefined;
  /** The last process has gone, and with it any lock that it held. */
  private gone: Promise<void> = Promise.resolve();
  private graceMs = EXIT_GRACE_MS;
  private lastLog = "";
  wantsBits = false;
  private dialogue: Dialogue | undefined;
  private needsReset = false;
  private age = 0;
  private members = 0;
  private closed = false;

  constructor(launch: Start, watchdog: Watchdog, signal?: AbortSignal) {
    this.launch = launch;
    this.watchdog = watchdog;
    this.signal = signal;
  }

  get log(): string {
    return this.pipe?.log ?? this.lastLog;
  }

  async start(): Promise<{ pipe: Pipe; hello: Hello }> {
    await this.gone;
    if (this.closed || this.signal?.aborted) throw new SetupError("The run was interrupted.");
    const { confinement } = this.launch;
    const pipe = new Pipe(this.launch);
    this.pipe = pipe;
    this.age = 0;
    let reply: Message = {};
    const interruption = await pipe.ask({
      requests: HELLO,
      limit: () => this.watchdog.start,
      shouldStop: () => this.signal?.aborted === true,
      onMessage(message) {
        reply = message;
        return true;
      },
    });
    const error = errorText(reply);
    if (!interruption && error === undefined) return { pipe, hello: parseHello(reply) };
    this.stop(interruption);
    if (interruption) throw startFailure(interruption);
    if (reply.needsProtection === true && confinement === "copy") {
      this.launch.confinement = "full";
      return this.start();
    }
    if (reply.usage !== true) this.checkNotRefused(error);
    throw reply.usage === true ? new UsageError(error) : new SetupError(`The adapter did not start: ${error}`);
  }

  begin(dialogue: Dialogue): void {
    this.dialogue = this.wantsBits ? { ...dialogue, add: (step) => withBits(dialogue.add(step)) } : dialogue;
    this.needsReset = true;
    this.members = 0;
  }

  /** The steps are sent ahead of their replies, unless the dialogue needs each reply to word the next. */
  async feed(
    steps: readonly Step[],
    onReply: (reply: Reply | RunReply) => void,
    halt?: Halt,
  ): Promise<Ending | undefined> {
    const { dialogue, watchdog } = this;
    if (!dialogue || (steps.length === 0 && !this.needsReset)) return undefined;
    if (!this.needsReset && halt?.()) return STOPPED;
    const pipe = this.pipe ?? (await this.start()).pipe;
    const ahead = dialogue.inTurns ? steps.slice(0, 1) : steps;
    const requests = (this.needsReset ? dialogue.reset() : "") + ahead.map((step) => dialogue.add(step)).join("");
    let sent = ahead.length;
    /** The step whose reply is due; −1 for the reset. */
    let due = this.needsReset ? -1 : 0;
    let thrown: Ending | undefined;
    this.needsReset = false;

    const onMessage = (message: Message, took: number) => {
      const error = errorText(message);
      this.checkNotRefused(error ?? message.thrown);
      const excused = error !== undefined && due >= 0 && !thrown ? dialogue.excuse?.(error, message) : undefined;
      if (error !== undefined && message.usage === true)
        throw watchdog.heard ? new ProtocolError(error) : new UsageError(error);
      if (error !== undefined && message.setup === true) throw new SetupError(cannotRun(error));
      // After an exception or a stray, the replies to what was sent ahead are only drained.
      if (error !== undefined && message.unreadable === true)
        thrown ??= { as: "inconclusive", reason: "unreadable", detail: error };
      else if (excused) onReply(excused);
      else if (error !== undefined)
        thrown ??= { as: "judged", crash: { kind: "exception", message: error }, atReset: due < 0 };
      else if (!thrown && due < 0) this.onReset(message, dialogue);
      else if (!thrown) {
        const reply = dialogue.reply(message, steps[due]);
        onReply(this.counted(reply));
        if ("stray" in reply && reply.stray) thrown = STOPPED;
      }
      if (due >= 0) watchdog.answered(this.due(steps[due]), took);
      else watchdog.madeArchive(this.age, took);
      if (due >= 0) this.age++;
      due++;
      if (due === sent && sent < steps.length && !thrown) pipe.send(dialogue.add(steps[sent++]));
      return due === sent;
    };
    const interruption = await pipe
      .ask({
        requests,
        onMessage,
        limit: () => watchdog.limit(this.due(steps[due]), thrown ? "brief" : this.patience),
        shouldStop: (waited) => {
          const when = this.signal?.aborted ? "now" : halt?.();
          // Waiting out a step that size alone may be slowing would prove nothing.
          const waitIsIdle = waited || watchdog.mayBeMerelySlow(this.due(steps[due]), pipe.silence);
          return when === "now" || (when !== undefined && waitIsIdle);
        },
      })
      .catch((error: unknown) => {
        this.stop();
        throw error;
      });
    if (!interruption) return thrown;
    const ending = thrown ?? this.endingOf(interruption, pipe, steps[due]);
    this.stop(interruption);
    if (interruption.kind === "exit") this.checkNotRefused(crashOf(ending)?.message);
    // An adapter that has never answered a step is not set up; there is nothing to search.
    if (interruption.kind === "unreadable" && !watchdog.heard) throw new ProtocolError(interruption.message);
    return ending;
  }

  stop(why?: Interruption): void {
    const { pipe } = this;
    if (!pipe) return;
    this.generation++;
    this.lastLog = pipe.log;
    this.pipe = undefined;
    const idle = why === undefined;
    const graceMs = why?.kind === "hang" ? 0 : idle ? this.graceMs : this.graceMs / 2;
    this.gone = pipe.end(graceMs).then((byItself) => {
      // One that ignores the end of its input is not waited for again.
      if (idle && !byItself) this.graceMs = 0;
    });
  }

  /** Only our own hosts know this request. */
  async askCoverage(): Promise<void> {
    const interruption = await this.pipe?.ask({
      requests: '{"op":"coverage"}\n',
      limit: () => this.watchdog.start,
      shouldStop: () => this.signal?.aborted === true,
      onMessage: (message) => {
        this.onReset(message);
        return true;
      },
    });
    if (interruption) this.stop(interruption);
  }

  /** Without full protection, only our hooks refuse anything. */
  private checkNotRefused(error: unknown): void {
    const { confinement } = this.launch;
    const refusal = confinement && typeof error === "string" ? refusalIn(error) : undefined;
    if (refusal && (confinement === "full" || refusal.includes("paretocheck does not let")))
      throw new SetupError(refusedWrite(refusal.trim()));
  }

  private onReset(message: Message, dialogue?: Dialogue): void {
    checkResetReply(message);
    dialogue?.afterReset?.(message);
    if (message.unreached) this.unreached.set(this.generation, message.unreached as Unreached);
  }

  /** Stops for good, and ends whatever is being waited for. */
  close(): Promise<void> {
    this.closed = true;
    this.stop();
    return this.gone;
  }

  /** `step` is missing for the reset. */
  private due(step: Step | undefined): Due {
    const samples = step?.length ?? 1;
    return {
      samples,
      size: this.members + samples,
      age: this.patience === "first" ? 0 : this.age,
      restarted: this.generation > 0 && this.patience !== "first",
      loop: this.pipe?.busy?.loop,
    };
  }

  private endingOf(interruption: Interruption, { log, silence }: Pipe, step: Step | undefined): Ending {
    // Ctrl-C may reach an adapter too, and that is no crash.
    if (interruption.kind === "stopped" || this.signal?.aborted) return STOPPED;
    const { kind, message } = interruption;
    if (kind === "unreadable") return { as: "inconclusive", reason: kind, detail: message };
    const due = this.due(step);
    if (kind === "hang" ? this.watchdog.mayBeMerelySlow(due, silence) : interruption.outOfMemory && isBig(due))
      return { as: "inconclusive", reason: "too slow", detail: message };
    if (kind === "hang") this.watchdog.hung(due, silence);
    const lastWords = log.trim().split("\n").slice(-LAST_WORDS).join("\n");
    const more = kind === "exit" ? lastWords : (this.watchdog.earlierWait(silence) ?? "");
    return { as: "judged", crash: { kind, message: `${message}\n${more}`.trim() }, atReset: step === undefined };
  }

  private counted(reply: Reply | RunReply): Reply | RunReply {
    if ("value" in reply || "generations" in reply) return reply;
    this.members = "archive" in reply ? reply.archive.length : this.members + reply.added.length - reply.removed.length;
    return reply;
  }
}

/** Drives an instance in one dialect. */
export function driverOf(instance: Instance, dialect: Dialect): Driver {
  return {
    instance,
    isolated: true,
    get generation() {
      return instance.generation;
    },
    get patience() {
      return instance.patience;
    },
    set patience(patience) {
      instance.patience = patience;
    },
    reset: (config) => instance.begin(dialect(config)),
    feed: (steps, onReply, halt) => instance.feed(steps, onReply, halt),
    stop: () => instance.stop(),
  };
}

function startFailure(interruption: Interruption): SetupError {
  switch (interruption.kind) {
    case "stopped":
      return new SetupError("The run was interrupted.");
    case "unreadable":
      return new ProtocolError(interruption.message);
    case "exit":
      return new SetupError(`The adapter did not start (${interruption.message}).`);
    default:
      return new SetupError(
        `The adapter gave ${interruption.message} to "hello". It must flush stdout after each reply; if it is only slow, raise --start-timeout.`,
      );
  }
}
