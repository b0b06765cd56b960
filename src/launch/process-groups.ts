import { type ChildProcess, spawnSync } from "node:child_process";

/** After a signal, how long the child may take to go. */
const SIGNAL_GRACE_MS = 500;

/** Reaches the process, and whatever it has started. */
export function signalGroup(pid: number, signal: "SIGTERM" | "SIGKILL"): void {
  try {
    if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    else process.kill(-pid, signal);
  } catch {
    // The group has already gone.
  }
}

function exitsWithin(child: ChildProcess, milliseconds: number): Promise<boolean> {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return Promise.resolve(true);
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, false);
    child.once("exit", () => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}

/** Gives the child time to end by itself, then asks, then kills. True if it needed no signal. */
export async function endChild(child: ChildProcess, graceMs: number): Promise<boolean> {
  if ((await exitsWithin(child, graceMs)) || child.pid === undefined) return true;
  signalGroup(child.pid, "SIGTERM");
  if (await exitsWithin(child, SIGNAL_GRACE_MS)) return false;
  signalGroup(child.pid, "SIGKILL");
  await exitsWithin(child, SIGNAL_GRACE_MS);
  return false;
}
