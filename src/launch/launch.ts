// Starts all of the user's code: hosts, adapters, compilers and scripts. This guards against accidents, and is no sandbox.
import { type ChildProcess, spawn, type StdioOptions } from "node:child_process";
import { existsSync, mkdirSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { remove, scratchFolder, track, untrack } from "./leftovers.ts";
import { LOOK_EVERY_MS, memoryLimit, usesMoreThan } from "./memory.ts";
import { signalGroup } from "./process-groups.ts";
import { ProjectCopy } from "./project-copy.ts";
import { protectionHere, wrapperFor } from "./protection.ts";

export interface Command {
  readonly program: string;
  /** Without arguments, `program` is a line for the shell. */
  readonly args?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** Arguments that go first, and load our hooks into the interpreter. */
  readonly guard?: readonly string[];
  /** The user's files that it runs, as real paths. Those in `args` and `env` are run from the copy, if there is one. */
  readonly files?: readonly string[];
}

/**
 * Either way, the code runs in a copy of the project. With `copy`, it may still change what it names by a full path, once
 * it is loaded. That is for code that the user has named, and that only defines things. With `full`, it changes nothing else.
 */
export type Confinement = "copy" | "full";

export interface Place {
  /** Where relative paths and commands start from. */
  readonly cwd?: string;
  readonly confinement?: Confinement;
}

export interface Launched {
  readonly child: ChildProcess;
  /** Its output, with the paths of the copy turned back into the user's. */
  restorePaths(text: string): string;
  /** Says so, if it was stopped for the memory that it used. */
  readonly outOfMemory?: string;
}

/** No window opens and waits, and no cache appears beside the user's code. */
const ENVIRONMENT = {
  MPLBACKEND: "Agg",
  QT_QPA_PLATFORM: "offscreen",
  PYTHONDONTWRITEBYTECODE: "1",
  PERL_BADLANG: "0",
};

interface Setting {
  readonly line: readonly string[];
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly scratch?: string;
  readonly copyRoot?: string;
}

let ownFontCache: string | undefined;

/** matplotlib takes seconds to list the fonts, so its list outlives a process. */
function fontCache(): { folder: string; env?: NodeJS.ProcessEnv } {
  const usual = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "matplotlib");
  if (existsSync(usual) && !process.env.MPLCONFIGDIR) return { folder: realpathSync(usual) };
  ownFontCache ??= scratchFolder();
  return { folder: ownFontCache, env: { MPLCONFIGDIR: ownFontCache } };
}

/** Each process has a copy of its own, so that one which deletes a folder at import finds it there every time. */
function settingOnCopy(command: Command, { cwd: given = ".", confinement }: Place): Setting {
  const { program, args = [], env = {}, guard = [], files = [] } = command;
  const [scratch, cwd, fonts] = [scratchFolder(), realpathSync(given), fontCache()];
  const copy = new ProjectCopy(join(scratch, "copy"), [...files.map(dirname), cwd], files);
  const inCopy = (word: string) => (files.includes(word) ? copy.placeOf(word) : word);
  const temporary = join(scratch, "tmp");
  mkdirSync(temporary);
  const folders = ["TMPDIR", "TEMP", "TMP", "NUMBA_CACHE_DIR"].map((name) => [name, temporary] as const);
  const isFull = confinement === "full";
  return {
    line: [...(isFull ? wrapperFor([scratch, fonts.folder]) : []), program, ...guard, ...args.map(inCopy)],
    cwd: copy.placeOf(cwd),
    env: {
      ...Object.fromEntries([...folders, ...Object.entries(env).map(([name, value]) => [name, inCopy(value)])]),
      ...fonts.env,
      PWD: copy.placeOf(cwd),
      PARETOCHECK_SCRATCH: scratch,
      PARETOCHECK_CACHE: fonts.folder,
      PARETOCHECK_GUARDED_BY: isFull ? protectionHere() : "copy",
    },
    scratch,
    copyRoot: copy.root,
  };
}

/** The child heads a process group. The group ends with the child, or with the harness. */
export function launch(command: Command, place: Place, stdio: StdioOptions): Launched {
  const limit = memoryLimit();
  const setting: Setting = place.confinement
    ? settingOnCopy(command, place)
    : { line: [command.program, ...(command.args ?? [])], cwd: place.cwd, env: command.env };
  const { line, cwd, env, scratch, copyRoot } = setting;
  const child = spawn(line[0], line.slice(1), {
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
    if (!usesMoreThan(pid, limit)) return;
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
