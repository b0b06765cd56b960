// A limit on address space would stop Java and Node, which reserve far more than they use. So the use is watched.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { totalmem } from "node:os";
import { UsageError } from "../../spec/errors.ts";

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

function kibibytesOnLinux(pid: number): number {
  const read = (file: string) => readFileSync(`/proc/${pid}/${file}`, "latin1");
  let total = 0;
  try {
    total += Number(/^VmRSS:\s*(\d+)/m.exec(read("status"))?.[1] ?? 0);
    for (const child of read(`task/${pid}/children`).match(/\d+/g) ?? []) total += kibibytesOnLinux(Number(child));
  } catch {
    // It has just ended, or this kernel does not list children.
  }
  return total;
}

function kibibytesByPs(group: number): number {
  try {
    const rows = execFileSync("ps", ["-A", "-o", "pgid=,rss="], { encoding: "latin1" }).matchAll(/(\d+) +(\d+)/g);
    return [...rows].reduce((total, [, pgid, used]) => total + (Number(pgid) === group ? Number(used) : 0), 0);
  } catch {
    return 0;
  }
}

/** In MiB. Windows is not watched. */
export function memoryUsedBy(group: number): number {
  if (process.platform === "win32") return 0;
  return (process.platform === "linux" ? kibibytesOnLinux(group) : kibibytesByPs(group)) / 1024;
}
