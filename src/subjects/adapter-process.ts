import type { Readable, Writable } from "node:stream";
import { ProtocolError } from "../../base/errors.ts";
import type { Launch } from "../languages/language.ts";
import { launch, type Launched, type Place } from "../launch/launch.ts";
import { endChild } from "../launch/process-groups.ts";
import { type Busy, type Message, readLine } from "./reply-lines.ts";

export interface Listener {
  reply(message: Message): void;
  broke(error: ProtocolError): void;
  ended(how: string, outOfMemory: boolean): void;
}

export const MAX_REPLY_BYTES = 128 * 2 ** 20;
const LOG_CHARACTERS = 4000;
/** After an exit, how long to wait for output that is still in the pipe. */
const DRAIN_MS = 300;

/** A child process that speaks in lines of JSON. */
export class AdapterProcess {
  log = "";
  /** The last line since a reply that may have been meant as one. */
  unrecognised: string | undefined;
  /** The last word since a reply on where the call is. */
  busy: Busy | undefined;
  private readonly launched: Launched;
  private readonly requests: Writable;
  private readonly listener: Listener;
  private partial = "";
  private over = false;

  constructor(given: Launch & Place, listener: Listener) {
    const { program, privateChannel } = given;
    this.listener = listener;
    this.launched = launch(given, given, privateChannel ? ["ignore", "pipe", "pipe", "pipe", "pipe"] : "pipe");
    const { child } = this.launched;
    this.requests = child.stdio[privateChannel ? 3 : 0] as Writable;
    const replies = child.stdio[privateChannel ? 4 : 1] as Readable;
    replies.setEncoding("utf8").on("data", (text: string) => this.read(text));
    for (const stream of privateChannel ? [child.stdout, child.stderr] : [child.stderr])
      stream?.setEncoding("utf8").on("data", (text: string) => this.note(text));
    // A write to a dead process fails; its exit is what gets reported.
    for (const stream of child.stdio) stream?.on("error", () => {});
    child.on("error", (error: NodeJS.ErrnoException) =>
      this.onEnd(error.code === "ENOENT" ? `"${program}" was not found` : error.message),
    );
    child.on("exit", (code, signal) => {
      const end = () => this.onEnd(this.launched.outOfMemory ?? (signal ? `killed by ${signal}` : `exit code ${code}`));
      child.on("close", end);
      setTimeout(end, DRAIN_MS).unref();
    });
  }

  send(text: string): void {
    this.requests.write(text);
  }

  /** Ends its input, so that it can release its locks and leave. True if it did. The listener hears no more. */
  async end(graceMs: number): Promise<boolean> {
    this.over = true;
    this.requests.end();
    const { child } = this.launched;
    const byItself = await endChild(child, graceMs);
    for (const stream of child.stdio) stream?.destroy();
    return byItself;
  }

  private onEnd(how: string): void {
    if (this.over) return;
    this.over = true;
    this.note(this.partial);
    this.listener.ended(how, this.launched.outOfMemory !== undefined);
  }

  private note(text: string): void {
    this.log = (this.log + this.launched.restorePaths(text.slice(-LOG_CHARACTERS))).slice(-LOG_CHARACTERS);
  }

  private read(text: string): void {
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0 && !this.over; end = text.indexOf("\n", start)) {
      const line = this.partial + text.slice(start, end);
      this.partial = "";
      start = end + 1;
      this.onLine(line);
    }
    if (this.over) return;
    this.partial += text.slice(start);
    if (this.partial.length > MAX_REPLY_BYTES) {
      this.partial = "";
      this.listener.broke(
        new ProtocolError(`The adapter wrote a line longer than the limit of ${MAX_REPLY_BYTES / 2 ** 20} MiB.`),
      );
    }
  }

  private onLine(line: string): void {
    const { log, message, busy, unrecognised, error } = readLine(this.launched.restorePaths(line));
    if (log) this.note(log);
    this.unrecognised = message ? undefined : (unrecognised ?? this.unrecognised);
    this.busy = message ? undefined : (busy ?? this.busy);
    if (error) this.listener.broke(error);
    if (message) this.listener.reply(message);
  }
}
