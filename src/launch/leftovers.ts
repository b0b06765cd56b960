// The processes and scratch folders that must not outlive the harness.
import { spawn } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packagePath } from "../package.ts";
import { signalGroup } from "./process-groups.ts";

/** The number of a process group, or the path of a folder. */
export type Leftover = number | string;

const open = new Set<Leftover>();
let cleaner: Socket | undefined;

export function remove(leftover: Leftover): void {
  if (typeof leftover === "number") return signalGroup(leftover, "SIGKILL");
  try {
    return rmSync(leftover, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // The system clears its folder for temporary files in the end.
    return undefined;
  }
}

export function removeAll(leftovers: readonly Leftover[]): void {
  // A process that is still running could fill its folder again.
  for (const leftover of leftovers) if (typeof leftover === "number") remove(leftover);
  for (const leftover of leftovers) if (typeof leftover === "string") remove(leftover);
}

/** A killed harness runs no exit handler, so a second process waits for its end. */
function startCleaner(): Socket {
  const child = spawn(process.execPath, [packagePath("dist/src/launch/cleaner.js")], {
    detached: true,
    windowsHide: true,
    cwd: tmpdir(),
    stdio: ["pipe", "ignore", "ignore"],
  });
  const pipe = child.stdin as Socket;
  for (const emitter of [child, pipe]) emitter.on("error", () => {}).unref();
  process.on("exit", () => {
    removeAll([...open]);
    child.kill();
  });
  return pipe;
}

function tellCleaner(): void {
  cleaner ??= startCleaner();
  cleaner.write(`${JSON.stringify([...open])}\n`);
}

export function track(leftover: Leftover): void {
  open.add(leftover);
  tellCleaner();
}

export function untrack(leftover: Leftover): void {
  open.delete(leftover);
  tellCleaner();
}

/** A new folder that goes when the harness does, at the latest. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "paretocheck-")));
  track(folder);
  return folder;
}
