import { type ChildProcess, spawn, type SpawnOptions, spawnSync } from "node:child_process";

const living = new Set<ChildProcess>();
process.on("exit", () => {
  for (const child of living) signalGroup(child, "SIGKILL");
});

function hasExited({ exitCode, signalCode }: ChildProcess): boolean {
  return exitCode !== null || signalCode !== null;
}

/** Reaches the child, and whatever it has started. */
export function signalGroup(child: ChildProcess, signal: "SIGTERM" | "SIGKILL"): void {
  const { pid } = child;
  if (pid === undefined) return;
  try {
    if (process.platform !== "win32") process.kill(-pid, signal);
    // Windows gives the number of a process that has exited to the next one.
    else if (!hasExited(child)) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
  } catch {
    // The group has already gone.
  }
}

/** Starts a child at the head of a process group. The group ends with the child, or with the harness. */
export function spawnGroup(command: string, args: readonly string[], options: SpawnOptions): ChildProcess {
  const child = spawn(command, args, { ...options, detached: process.platform !== "win32", windowsHide: true });
  living.add(child);
  child.on("error", () => living.delete(child));
  child.on("exit", () => {
    signalGroup(child, "SIGKILL");
    living.delete(child);
  });
  return child;
}

function exitsWithin(child: ChildProcess, milliseconds: number): Promise<boolean> {
  if (!living.has(child)) return Promise.resolve(true);
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, false);
    child.once("exit", () => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}

/** After a signal, how long the child may take to go. */
const SIGNAL_GRACE_MS = 500;

/** Gives the child time to end by itself, then asks, then kills. True if it needed no signal. */
export async function endChild(child: ChildProcess, graceMs: number): Promise<boolean> {
  if (await exitsWithin(child, graceMs)) return true;
  signalGroup(child, "SIGTERM");
  if (await exitsWithin(child, SIGNAL_GRACE_MS)) return false;
  signalGroup(child, "SIGKILL");
  await exitsWithin(child, SIGNAL_GRACE_MS);
  return false;
}
