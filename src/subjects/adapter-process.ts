import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { ProtocolError } from "../../spec/errors.ts";
import { excerpt } from "./protocol.ts";

export interface Launch {
  readonly command: string;
  /** Without arguments, the command is a line for the shell. */
  readonly args?: readonly string[];
  readonly cwd?: string;
}

export interface Listener {
  reply(message: Record<string, unknown>): void;
  broke(error: ProtocolError): void;
  ended(how: string): void;
}

export const MAX_REPLY_BYTES = 128 * 2 ** 20;
const LOG_CHARACTERS = 4000;
/** After an exit, how long to wait for output that is still in the pipe. */
const DRAIN_MS = 300;
const REPLY_START = /\{\s*"(?:archive|added|removed|ok|protocol|error)"\s*:/;

const living = new Set<AdapterProcess>();
process.on("exit", () => {
  for (const adapter of living) adapter.kill();
});

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch {
    return undefined;
  }
}

/** A child process that speaks in lines of JSON. It leads a process group, so that killing it kills its children. */
export class AdapterProcess {
  log = "";
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly listener: Listener;
  private partial = "";
  private over = false;

  constructor({ command, args, cwd }: Launch, listener: Listener) {
    this.listener = listener;
    this.child = spawn(command, args ?? [], {
      shell: !args,
      cwd,
      detached: process.platform !== "win32",
      windowsHide: true,
    });
    living.add(this);
    const { child } = this;
    child.stdout.setEncoding("utf8").on("data", (text: string) => this.read(text));
    child.stderr.setEncoding("utf8").on("data", (text: string) => this.note(text));
    // A write to a dead process fails; its exit is what gets reported.
    child.stdin.on("error", () => {});
    child.on("error", (error: NodeJS.ErrnoException) =>
      this.end(error.code === "ENOENT" ? `"${command}" was not found` : error.message),
    );
    child.on("exit", (code, signal) => {
      const end = () => this.end(signal ? `killed by ${signal}` : `exit code ${code}`);
      this.killGroup();
      child.on("close", end);
      setTimeout(end, DRAIN_MS).unref();
    });
  }

  send(text: string): void {
    this.child.stdin.write(text);
  }

  /** The listener hears no more. */
  kill(): void {
    if (this.over) return;
    this.over = true;
    living.delete(this);
    if (this.child.exitCode === null && this.child.signalCode === null) this.killGroup();
    for (const stream of [this.child.stdin, this.child.stdout, this.child.stderr]) stream.destroy();
  }

  private killGroup(): void {
    const { pid } = this.child;
    if (pid === undefined) return;
    try {
      if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
      else process.kill(-pid, "SIGKILL");
    } catch {
      // The group has already gone.
    }
  }

  private end(how: string): void {
    if (this.over) return;
    this.note(this.partial);
    this.kill();
    this.listener.ended(how);
  }

  private note(text: string): void {
    this.log = (this.log + text.slice(-LOG_CHARACTERS)).slice(-LOG_CHARACTERS);
  }

  private read(text: string): void {
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0 && !this.over; end = text.indexOf("\n", start)) {
      const line = this.partial + text.slice(start, end);
      this.partial = "";
      start = end + 1;
      this.readLine(line);
    }
    this.partial += text.slice(start);
    if (this.partial.length > MAX_REPLY_BYTES) {
      this.partial = "";
      this.listener.broke(
        new ProtocolError(`The adapter wrote a line longer than the limit of ${MAX_REPLY_BYTES / 2 ** 20} MiB.`),
      );
    }
  }

  private readLine(line: string): void {
    const whole = line.trimStart().startsWith("{") ? parseObject(line) : undefined;
    if (whole) return this.listener.reply(whole);
    // A banner without a newline of its own runs into the reply. Taking the reply for log would look like a hang.
    const at = line.search(REPLY_START);
    const tail = at > 0 ? parseObject(line.slice(at)) : undefined;
    if (at === 0) {
      const hint = /NaN|Infinity|\binf\b/.test(line)
        ? ' Infinities travel as the strings "Infinity" and "-Infinity", and NaN is never a member.'
        : "";
      return this.listener.broke(new ProtocolError(`A reply is not valid JSON.${hint}\n  It was: ${excerpt(line)}`));
    }
    this.note(tail ? line.slice(0, at) : `${line}\n`);
    if (tail) this.listener.reply(tail);
  }
}
