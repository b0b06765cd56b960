import { ProtocolError } from "../../base/errors.ts";
import type { Launch } from "../languages/language.ts";
import type { Place } from "../launch/launch.ts";
import { AdapterProcess } from "./adapter-process.ts";
import { excerpt } from "./protocol.ts";
import type { Busy, Message } from "./reply-lines.ts";
import { describeSilence } from "./watchdog.ts";

const TICK_MS = 25;

/** Why the replies stopped before the last. */
export type Interruption =
  | { readonly kind: "exit" | "hang" | "unreadable"; readonly message: string; readonly outOfMemory?: boolean }
  | { readonly kind: "stopped" };

export interface Question {
  readonly requests: string;
  /** Milliseconds of silence that count as a hang, for the reply now due. */
  limit(): number;
  /** `took` is in milliseconds. True once the last reply is in. */
  onMessage(message: Message, took: number): boolean;
  /** `waited` says that a reply has just come, so that nothing is left unanswered by stopping. */
  shouldStop(waited: boolean): boolean;
}

/** Questions to one adapter process, each under a limit on silence. */
export class Pipe {
  /** Milliseconds since the last reply. */
  silence = 0;
  private readonly adapter: AdapterProcess;
  private open: { question: Question; settle(outcome?: Interruption): void; fail(error: unknown): void } | undefined;
  /** What went wrong while nothing was being asked. */
  private trouble: Interruption | undefined;

  constructor(launch: Launch & Place) {
    this.adapter = new AdapterProcess(launch, {
      reply: (message) => this.onMessage(message),
      broke: ({ message }) => this.interrupt({ kind: "unreadable", message }),
      ended: (message, outOfMemory) => this.interrupt({ kind: "exit", message, outOfMemory }),
    });
  }

  get log(): string {
    return this.adapter.log;
  }

  get busy(): Busy | undefined {
    return this.adapter.busy;
  }

  send(requests: string): void {
    this.adapter.send(requests);
  }

  ask(question: Question): Promise<Interruption | undefined> {
    if (this.trouble) return Promise.resolve(this.trouble);
    return new Promise((resolve, reject) => {
      this.silence = 0;
      const timer = setInterval(() => this.onTick(question), TICK_MS);
      const close = () => {
        clearInterval(timer);
        this.open = undefined;
      };
      this.open = {
        question,
        settle(outcome) {
          close();
          resolve(outcome);
        },
        fail(error) {
          close();
          reject(error);
        },
      };
      this.adapter.send(question.requests);
    });
  }

  end(graceMs: number): Promise<boolean> {
    this.interrupt({ kind: "stopped" });
    return this.adapter.end(graceMs);
  }

  /** Ticks are counted rather than the clock read, so time that this thread spent busy is not the archive's. */
  private onTick(question: Question): void {
    this.silence += TICK_MS;
    if (question.shouldStop(false)) return this.interrupt({ kind: "stopped" });
    if (this.silence <= question.limit()) return;
    const { unrecognised } = this.adapter;
    const message = describeSilence(question.limit());
    const where = this.busy ? `\n${this.busy.where}` : "";
    if (!unrecognised) return this.interrupt({ kind: "hang", message: message + where });
    this.interrupt({
      kind: "unreadable",
      message: `The adapter gave ${message}, after a line with none of the fields of a reply: ${unrecognised}`,
    });
  }

  private onMessage(message: Message): void {
    const { open, silence } = this;
    if (this.trouble) return;
    try {
      if (!open)
        throw new ProtocolError(`The adapter sent a reply that nothing asked for: ${excerpt(JSON.stringify(message))}`);
      this.silence = 0;
      if (open.question.onMessage(message, silence)) open.settle();
      else if (silence > 0 && open.question.shouldStop(true)) this.interrupt({ kind: "stopped" });
    } catch (error) {
      if (error instanceof ProtocolError) this.interrupt({ kind: "unreadable", message: error.message });
      else if (error instanceof RangeError)
        this.interrupt({ kind: "unreadable", message: "A reply is nested too deeply." });
      else open?.fail(error);
    }
  }

  private interrupt(why: Interruption): void {
    this.trouble ??= why;
    this.open?.settle(why);
  }
}
