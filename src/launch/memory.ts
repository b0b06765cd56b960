// A limit on address space would stop Java and Node, which reserve far more than they use. So the use is watched.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { totalmem } from "node:os";
import { UsageError } from "../../base/errors.ts";

const MEBIBYTE = 2 ** 20;
const DEFAULT_LIMIT = 4096;
/** Elsewhere each look starts a program. */
export const LOOK_EVERY_MS = process.platform === "linux" ? 100 : 1000;

/** In MiB, for each process that we start, together with its children. */
export function memoryLimit(): number {
  const given = process.env.PARETOCHECK_MEMORY;
  if (given && !(Number(given) > 0))
    throw new UsageError(`PARETOCHECK_MEMORY must be a number of MiB, and is "${given}".`);
  const available = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return given ? Number(given) : Math.min(DEFAULT_LIMIT, Math.round(available / 2 / MEBIBYTE));
}

/** Empty if the process has just ended, or this kernel does not have the file. */
function readProc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "latin1");
  } catch {
    return "";
  }
}

function threadsOf(pid: number): string[] {
  try {
    return readdirSync(`/proc/${pid}/task`);
  } catch {
    return [];
  }
}

function familyOf(pid: number): number[] {
  const children = threadsOf(pid).flatMap((thread) => readProc(pid, `task/${thread}/children`).match(/\d+/g) ?? []);
  return [pid, ...children.map(Number).flatMap(familyOf)];
}

/** RSS counts a page in each forked worker that shares it. PSS counts it once, but takes much longer to read. */
function usesMoreOnLinux(pid: number, kibibytes: number): boolean {
  const family = familyOf(pid);
  const total = (file: string, field: RegExp) =>
    family.reduce((sum, one) => sum + Number(field.exec(readProc(one, file))?.[1] ?? 0), 0);
  if (total("status", /^VmRSS:\s*(\d+)/m) <= kibibytes) return false;
  if (family.length === 1) return true;
  const shares = total("smaps_rollup", /^Pss:\s*(\d+)/m);
  // A kernel without that file shows no use at all.
  return shares > kibibytes || shares === 0;
}

/** ps does not say what is shared, so each process is held to the limit by itself. */
function usesMoreByPs(group: number, kibibytes: number): boolean {
  try {
    const rows = execFileSync("ps", ["-A", "-o", "pgid=,rss="], { encoding: "latin1" }).matchAll(/(\d+) +(\d+)/g);
    return [...rows].some(([, pgid, used]) => Number(pgid) === group && Number(used) > kibibytes);
  } catch {
    return false;
  }
}

/** Windows is not watched. */
export function usesMoreThan(group: number, mebibytes: number): boolean {
  if (process.platform === "win32") return false;
  return (process.platform === "linux" ? usesMoreOnLinux : usesMoreByPs)(group, 1024 * mebibytes);
}
