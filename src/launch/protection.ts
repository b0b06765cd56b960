// Lets the operating system refuse writes where it can. Our hooks in the interpreter are the fallback.
import { spawnSync } from "node:child_process";
import { UsageError } from "../../base/errors.ts";
import type { Protection } from "../../results/result.ts";
import { packagePath } from "../package.ts";

/** The number of the system call prctl. */
const PRCTL: Partial<Record<string, number>> = { x64: 157, arm64: 167, riscv64: 167, ppc64: 171, s390x: 172 };

/** The words that go before a command, so that it can change files only in these folders. The best comes first. */
const WRAPPERS: Record<Protection, (writable: readonly string[]) => string[]> = {
  landlock: (writable) => [
    "perl",
    packagePath("adapters/landlock.pl"),
    String(PRCTL[process.arch] ?? -1),
    "/dev/shm",
    ...writable,
    "--",
  ],
  bubblewrap: (writable) => [
    ..."bwrap --ro-bind / / --dev-bind /dev /dev --bind /proc /proc".split(" "),
    ...writable.flatMap((folder) => ["--bind-try", folder, folder]),
    "--",
  ],
  hooks: () => [],
};
const PROTECTIONS = Object.keys(WRAPPERS) as Protection[];

/** What the system and its programs say of a refused write. A program that fails may not say why. */
const REFUSED =
  /paretocheck does not let|Permission denied|Read-only file system|Invalid cross-device link|\bE(?:ACCES|ROFS|XDEV)\b|readonly database|unable to open database|returned non-zero exit status|Command failed|cannot open the connection|unable to open output file|invalid stream number/i;

function chosen(): Protection | "none" | undefined {
  const given = process.env.PARETOCHECK_PROTECTION || undefined;
  const choices = [...PROTECTIONS, "none" as const];
  const choice = choices.find((one) => one === given);
  if (given && !choice)
    throw new UsageError(`PARETOCHECK_PROTECTION must be one of ${choices.join(", ")}, and is "${given}".`);
  return choice;
}

/** The user wants the code that they name to run in their own folder. */
export function isProtectionOff(): boolean {
  return chosen() === "none";
}

function works(protection: Protection): boolean {
  const [program, ...args] = WRAPPERS[protection]([]);
  return !program || (process.platform === "linux" && spawnSync(program, [...args, "true"]).status === 0);
}

let best: Protection | undefined;

export function protectionHere(): Protection {
  const wanted = chosen();
  best ??= PROTECTIONS.filter((one) => !wanted || wanted === "none" || one === wanted).find(works);
  if (!best) throw new UsageError(`PARETOCHECK_PROTECTION asks for ${wanted}, which does not work on this machine.`);
  return best;
}

export function wrapperFor(writable: readonly string[]): string[] {
  return WRAPPERS[protectionHere()](writable);
}

/** The line of an error that shows a refused write. Such an error is our doing, and no fault of the code. */
export function refusalIn(error: string): string | undefined {
  return error.split("\n").find((line) => REFUSED.test(line));
}
