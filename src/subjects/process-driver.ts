import type { Driver, Failure, Patience } from "../../fuzz/driver.ts";
import type { Reply } from "../../oracles/monitor.ts";
import type { Config, Step } from "../../spec/case.ts";
import { ProtocolError, SetupError, UsageError } from "../../spec/errors.ts";
import { AdapterProcess, type Launch } from "./adapter-process.ts";
import {
  addRequest,
  checkResetReply,
  excerpt,
  HELLO,
  type Hello,
  parseAddReply,
  parseHello,
  resetRequest,
} from "./protocol.ts";
import { TICK_MS, type Watchdog } from "./watchdog.ts";

type Message = Record<string, unknown>;
type Silence = { kind: "exit" | "hang"; message: string };

interface Exchange {
  /** True once the last reply is in. */
  onMessage(message: Message): boolean;
  finish(silence?: Silence): void;
  fail(error: unknown): void;
}

const LONGEST_MESSAGE = 4000;

function errorText({ error }: Message): string | undefined {
  if (error === undefined || error === null) return undefined;
  return (typeof error === "string" ? error : JSON.stringify(error)).slice(0, LONGEST_MESSAGE).trim();
}

/** Drives an adapter over protocol 1. A burst is sent whole, ahead of its replies. */
export class ProcessDriver implements Driver {
  readonly isolated = true;
  generation = 0;
  patience: Patience = "full";
  private readonly launch: Launch;
  private readonly watchdog: Watchdog;
  private readonly signal: AbortSignal | undefined;
  private adapter: AdapterProcess | undefined;
  private lastLog = "";
  private exchange: Exchange | undefined;
  /** What went wrong while nothing was being asked. */
  private trouble: ProtocolError | Silence | undefined;
  private config: Config | undefined;
  private needsReset = false;
  /** The process has not answered an `add` yet; `warmUp` is how long it has taken so far. */
  private cold = true;
  private warmUp = 0;
  private members = 0;
  private silence = 0;
  private closed = false;

  constructor(launch: Launch, watchdog: Watchdog, signal?: AbortSignal) {
    this.launch = launch;
    this.watchdog = watchdog;
    this.signal = signal;
  }

  get log(): string {
    return this.adapter?.log ?? this.lastLog;
  }

  async start(): Promise<Hello> {
    if (this.closed || this.signal?.aborted) throw new SetupError("The run was interrupted.");
    [this.cold, this.warmUp] = [true, 0];
    this.adapter = new AdapterProcess(this.launch, {
      reply: (message) => this.onMessage(message),
      broke: (error) => this.onTrouble(error),
      ended: (how) => this.onTrouble({ kind: "exit", message: how }),
    });
    let reply: Message = {};
    const silence = await this.ask(
      HELLO,
      () => this.watchdog.start,
      (message) => Boolean((reply = message)),
    );
    if (silence?.kind === "exit") throw new SetupError(`The adapter did not start (${silence.message}).`);
    if (silence) {
      throw new SetupError(
        `The adapter gave ${silence.message} to "hello". It must flush stdout after each reply; if it is only slow, raise --start-timeout.`,
      );
    }
    const error = errorText(reply);
    if (error !== undefined)
      throw reply.usage === true ? new UsageError(error) : new SetupError(`The adapter did not start: ${error}`);
    return parseHello(reply);
  }

  reset(config: Config): void {
    this.config = config;
    this.needsReset = true;
    this.members = 0;
  }

  async feed(steps: readonly Step[], onReply: (reply: Reply) => void): Promise<Failure | undefined> {
    const { config, watchdog } = this;
    if (!config || (steps.length === 0 && !this.needsReset)) return undefined;
    if (!this.adapter) await this.start();
    /** The step whose reply is due; −1 for the reset. */
    let due = this.needsReset ? -1 : 0;
    let thrown: Failure | undefined;
    const requests = (this.needsReset ? resetRequest(config) : "") + steps.map(addRequest).join("");
    this.needsReset = false;
    const size = () => this.members + (steps[due]?.length ?? 0);
    const limit = () => watchdog.limit(thrown ? "shrink" : this.patience, this.cold, size());
    const silence = await this.ask(requests, limit, (message) => {
      const error = errorText(message);
      if (error !== undefined && message.usage === true) throw new UsageError(error);
      if (this.cold) this.warmUp += this.silence;
      else watchdog.answered(this.silence);
      if (this.cold && due >= 0) watchdog.warmedUp(this.warmUp);
      if (due >= 0) this.cold = false;
      // After an exception, the replies to what was sent ahead are only drained.
      if (error !== undefined) thrown ??= { kind: "exception", message: error, atReset: due < 0 };
      else if (!thrown && due < 0) checkResetReply(message);
      else if (!thrown) onReply(this.counted(parseAddReply(message, config.objectives)));
      return ++due === steps.length;
    });
    if (silence?.kind === "hang") watchdog.warmedUp(0);
    const lastWords = silence?.kind === "exit" ? this.log.trim().split("\n").slice(-12).join("\n") : "";
    const merelySlow = silence?.kind === "hang" && watchdog.mayBeMerelySlow(this.silence, size());
    return (
      thrown ??
      (silence && {
        kind: silence.kind,
        message: `${silence.message}\n${lastWords}`.trim(),
        atReset: due < 0,
        merelySlow,
      })
    );
  }

  stop(): void {
    if (this.adapter) this.generation++;
    this.lastLog = this.log;
    this.adapter?.kill();
    this.adapter = this.trouble = undefined;
  }

  /** Stops for good, and ends whatever is being waited for. */
  close(): void {
    this.closed = true;
    this.exchange?.fail(new SetupError("The run was interrupted."));
    this.stop();
  }

  private counted(reply: Reply): Reply {
    this.members = "archive" in reply ? reply.archive.length : this.members + reply.added.length - reply.removed.length;
    return reply;
  }

  private ask(requests: string, limit: () => number, onMessage: Exchange["onMessage"]): Promise<Silence | undefined> {
    return new Promise((resolve, reject) => {
      this.silence = 0;
      // Ticks are counted rather than the clock read, so time that this thread spent busy is not the archive's.
      const timer = setInterval(() => {
        if (this.signal?.aborted) this.close();
        else if ((this.silence += TICK_MS) > limit())
          this.onTrouble({ kind: "hang", message: `no answer in ${Number((limit() / 1000).toPrecision(2))} s` });
      }, TICK_MS);
      const settle = (failed: boolean) => {
        clearInterval(timer);
        this.exchange = undefined;
        if (failed) this.stop();
      };
      this.exchange = {
        onMessage,
        finish(silence) {
          settle(silence !== undefined);
          resolve(silence);
        },
        fail(error) {
          settle(true);
          reject(error);
        },
      };
      if (this.trouble) this.onTrouble(this.trouble);
      else this.adapter?.send(requests);
    });
  }

  private onMessage(message: Message): void {
    const { exchange } = this;
    if (!exchange)
      return this.onTrouble(
        new ProtocolError(`The adapter sent a reply that nothing asked for: ${excerpt(JSON.stringify(message))}`),
      );
    try {
      const last = exchange.onMessage(message);
      this.silence = 0;
      if (last) exchange.finish();
    } catch (error) {
      exchange.fail(error instanceof RangeError ? new ProtocolError("A reply is nested too deeply to be one.") : error);
    }
  }

  private onTrouble(trouble: ProtocolError | Silence): void {
    if (!this.exchange) this.trouble ??= trouble;
    else if (trouble instanceof ProtocolError) this.exchange.fail(trouble);
    else this.exchange.finish(trouble);
  }
}
