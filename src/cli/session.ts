import { constants } from "node:os";
import { oneLine } from "../../reports/words.ts";

const PROGRESS_MS = 100;
/** After a signal, how long what was found may take to be written. */
const GRACE_MS = 5000;

const controller = new AbortController();
let received: NodeJS.Signals | undefined;
let shownAt = 0;

export const { signal } = controller;

/** The first signal lets the command report what it has; a second ends it at once. Exit handlers kill the adapters. */
export function handleSignals(): void {
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    const signalledAt = { time: 0 };
    process.on(name, () => {
      // npm passes Ctrl-C on to a child that has already had it from the terminal.
      if (received && Date.now() - signalledAt.time > 500) process.exit(interruptedCode());
      signalledAt.time = Date.now();
      received = name;
      controller.abort();
      setTimeout(() => process.exit(interruptedCode()), GRACE_MS).unref();
    });
  }
}

export function interruptedCode(): number | undefined {
  return received && 128 + constants.signals[received];
}

/** One line on a terminal; nothing in CI or in a pipe. */
export function onProgress(text: string): void {
  if (!process.stderr.isTTY || process.env.CI || Date.now() - shownAt < PROGRESS_MS) return;
  shownAt = Date.now();
  process.stderr.write(`\r\u001B[K${oneLine(text).slice(0, (process.stderr.columns || 80) - 1)}`);
}

export function clearProgress(): void {
  if (shownAt > 0) process.stderr.write("\r\u001B[K");
  shownAt = 0;
}
