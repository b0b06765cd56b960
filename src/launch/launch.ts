// Starts all of the user's code: hosts, adapters, compilers and scripts. This guards against accidents, and is no sandbox.
import { type ChildProcess, spawn, type StdioOptions } from "node:child_process";
import { mkdirSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { remove, scratchFolder, track, untrack } from "./leftovers.ts";
import { LOOK_EVERY_MS, memoryLimit, memoryUsedBy } from "./memory.ts";
import { signalGroup } from "./process-groups.ts";
import { ProjectCopy } from "./project-copy.ts";

export interface Command {
  readonly program: string;
  /** Without arguments, `program` is a line for the shell. */
  readonly args?: readonly string[];
  /** Arguments that go first, and make the interpreter refuse writes outside $PARETOCHECK_WRITABLE. */
  readonly guard?: readonly string[];
  /** The user's files that it runs, as real paths. Those among the arguments are run from the copy, if there is one. */
  readonly files?: readonly string[];
}

export interface Place {
  /** Where relative paths and commands start from. */
  readonly cwd?: string;
  /** The code may read the user's files, but changes only a copy of them. */
  readonly onCopy?: boolean;
}

export interface Launched {
  readonly child: ChildProcess;
  /** Its output, with the paths of the copy turned back into the user's. */
  restorePaths(text: string): string;
  /** Says so, if it was stopped for the memory that it used. */
  readonly outOfMemory?: string;
}

/** No window opens and waits, and no cache appears beside the user's code. */
const ENVIRONMENT = { MPLBACKEND: "Agg", QT_QPA_PLATFORM: "offscreen", PYTHONDONTWRITEBYTECODE: "1" };

interface Setting {
  readonly args: readonly string[];
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly scratch?: string;
  readonly copyRoot?: string;
}

/** Each process has a copy of its own, so that one which deletes a folder at import finds it there every time. */
function settingOnCopy({ args = [], guard = [], files = [] }: Command, given = "."): Setting {
  const [scratch, cwd] = [scratchFolder(), realpathSync(given)];
  const copy = new ProjectCopy(join(scratch, "copy"), [...files.map(dirname), cwd], files);
  const temporary = join(scratch, "tmp");
  mkdirSync(temporary);
  const folders = ["TMPDIR", "TEMP", "TMP", "NUMBA_CACHE_DIR"].map((name) => [name, temporary] as const);
  return {
    args: [...guard, ...args.map((arg) => (files.includes(arg) ? copy.placeOf(arg) : arg))],
    cwd: copy.placeOf(cwd),
    env: { ...Object.fromEntries(folders), PWD: copy.placeOf(cwd), PARETOCHECK_WRITABLE: scratch },
    scratch,
    copyRoot: copy.root,
  };
}

/** The child heads a process group. The group ends with the child, or with the harness. */
export function launch(command: Command, place: Place, stdio: StdioOptions): Launched {
  const limit = memoryLimit();
  const setting: Setting = place.onCopy
    ? settingOnCopy(command, place.cwd)
    : { args: command.args ?? [], cwd: place.cwd };
  const { args, cwd, env, scratch, copyRoot } = setting;
  const child = spawn(command.program, args, {
    cwd,
    stdio,
    env: { ...process.env, ...ENVIRONMENT, ...env },
    shell: !command.args,
    detached: process.platform !== "win32",
    windowsHide: true,
  });
  const launched = {
    child,
    restorePaths: (text: string) => (copyRoot ? text.replaceAll(copyRoot, "") : text),
    outOfMemory: undefined as string | undefined,
  };
  const { pid } = child;
  if (pid === undefined) return launched;
  track(pid);
  const watch = setInterval(() => {
    if (memoryUsedBy(pid) <= limit) return;
    launched.outOfMemory = `stopped for using more than ${limit} MiB of memory; PARETOCHECK_MEMORY raises that limit`;
    signalGroup(pid, "SIGKILL");
  }, LOOK_EVERY_MS).unref();
  child.on("exit", () => {
    clearInterval(watch);
    // Windows gives the number of a process that has exited to the next one.
    if (process.platform !== "win32") remove(pid);
    untrack(pid);
    if (scratch) remove(scratch);
    if (scratch) untrack(scratch);
  });
  return launched;
}
