// Tells the harness where a long call is. A busy thread cannot say so itself, so a second one asks the inspector.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { isMainThread, Worker, workerData } from "node:worker_threads";
import { writeLine } from "./channel.ts";

const LOOK_EVERY_MS = 100;
const IDLE = 0;
/** The watcher is writing, and the reply must wait for it. */
const WRITING = -1;
const OUR_FOLDER = fileURLToPath(new URL("../..", import.meta.url));
const FRAME = /^\s+at (?:(.+?) \()?((?:file:|\/|[A-Z]:).+?):(\d+):\d+\)?$/;
/** JavaScript compiles nothing on a first call, so only code that waits for something may be warming up. */
const WAITS = /Date\b|performance\.now|hrtime|Atomics\.wait|(?:exec|execFile|spawn)Sync|WebAssembly/;

interface Watch {
  readonly watchesCalls: true;
  /** The number of the call in progress, or IDLE or WRITING. */
  readonly state: Int32Array;
  readonly replies: number;
}

export function watchCalls(replies: number): { begin(): void; end(): void } {
  const state = new Int32Array(new SharedArrayBuffer(4));
  const watch: Watch = { watchesCalls: true, state, replies };
  const worker = new Worker(new URL(import.meta.url), { workerData: watch, execArgv: [] });
  // Without it a hang is found all the same, but has no line.
  worker.on("error", () => {}).unref();
  let call = IDLE;
  return {
    begin: () => void Atomics.store(state, 0, ++call),
    end() {
      while (Atomics.load(state, 0) !== IDLE) Atomics.compareExchange(state, 0, call, IDLE);
    },
  };
}

function noticeFrom(stack: string): object | undefined {
  for (const [, name, url, line] of stack.split("\n").map((text) => FRAME.exec(text) ?? [])) {
    const file = url?.startsWith("file:") ? fileURLToPath(url) : url;
    if (!file || file.startsWith(OUR_FOLDER)) continue;
    const source = readFileSync(file, "utf8");
    const text = source.split("\n")[Number(line) - 1]?.trim().slice(0, 200) ?? "";
    const where = `It was at ${basename(file)}, line ${line}${name ? `, in ${name.split(".").at(-1)}` : ""}: ${text}`;
    return { where, loop: WAITS.test(source) ? undefined : file };
  }
  return undefined;
}

async function keepWatch({ state, replies }: Watch): Promise<void> {
  const { Session } = await import("node:inspector");
  let [earlier, isAsking] = [IDLE, false];
  setInterval(() => {
    const call = Atomics.load(state, 0);
    const isLong = call !== IDLE && call === earlier;
    earlier = call;
    if (!isLong || isAsking) return;
    isAsking = true;
    const session = new Session();
    session.connectToMainThread();
    session.post("Runtime.evaluate", { expression: "new Error().stack" }, (_, answer) => {
      session.disconnect();
      isAsking = false;
      const notice = noticeFrom(String(answer?.result.value));
      if (!notice || Atomics.compareExchange(state, 0, call, WRITING) !== call) return;
      try {
        writeLine(replies, JSON.stringify({ paretocheckBusy: notice }));
      } finally {
        Atomics.store(state, 0, call);
      }
    });
  }, LOOK_EVERY_MS);
}

if (!isMainThread && (workerData as Partial<Watch> | undefined)?.watchesCalls) await keepWatch(workerData as Watch);
