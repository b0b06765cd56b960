// Loaded before JavaScript that runs on a copy of the project. It refuses to change anything outside that copy.
// Where the system refuses too, these hooks still name the file, and notice a refusal that the code catches.
// Node's permission model would also turn off the inspector, which finds the lines that never ran.
import childProcess from "node:child_process";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import threads from "node:worker_threads";
import { guard } from "./guard-state.ts";

type Functions = Record<string, ((...given: unknown[]) => unknown) | undefined>;

const SCRATCH = `${process.env.PARETOCHECK_SCRATCH}${sep}`;
/** For each function, the places of the arguments that it changes. The first kind follows a link, and the second does not. */
const CHANGES_CONTENT = {
  writeFile: [0],
  truncate: [0],
  chmod: [0],
  chown: [0],
  utimes: [0],
  copyFile: [1],
  link: [0, 1],
};
const CHANGES_FOLDER = { rm: [0], rmdir: [0], unlink: [0], mkdtemp: [0], rename: [0, 1], symlink: [1] };
const STARTS_PROGRAM = ["spawn", "spawnSync", "exec", "execSync", "execFile", "execFileSync", "fork"];

/** As the system reads it: `link/..` is not the folder of the link, and a link to nothing leads to a new file. */
function realPath(path: string): string {
  if (fs.existsSync(path)) return fs.realpathSync.native(path);
  const place = join(realPath(dirname(path)), basename(path));
  const isLink = fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? resolve(dirname(place), fs.readlinkSync(place)) : place;
}

function refuse(what: string): never {
  guard.refusals.push(what);
  throw Object.assign(new Error(`paretocheck does not let code ${what}`), { code: "EACCES" });
}

function pathOf(given: unknown): string | undefined {
  if (!(typeof given === "string" || given instanceof URL || Buffer.isBuffer(given))) return undefined;
  const path = given instanceof URL ? fileURLToPath(given) : String(given);
  return isAbsolute(path) ? path : `${process.cwd()}${sep}${path}`;
}

function checkPath(given: unknown, followsLink: boolean, appends = false): void {
  const path = pathOf(given);
  if (!path || /^\/dev\/(?:null|std\w+|tty)$/.test(path)) return;
  // The system follows a link that has a slash after it.
  const follows = followsLink || /[/\\]\.{0,2}$/.test(path);
  const real = follows ? realPath(path) : join(realPath(dirname(path)), basename(path));
  const isMeant = appends || !resolve(path).startsWith(SCRATCH);
  if (!real.startsWith(SCRATCH) && !(isMeant && !guard.isFull && !guard.isLoading)) refuse(`change ${real}`);
}

function checkChange(given: unknown, followsLink: boolean, appends = false): void {
  // A temporary file, such as a compiler's cache, would be none of the user's in a real run either.
  if (!pathOf(given)?.startsWith(join(SCRATCH, "tmp"))) guard.changes++;
  checkPath(given, followsLink, appends);
}

/** From Node 22, a folder is copied by compiled code, which would write through the links that it finds. */
function checkCopy([from, to]: unknown[]): void {
  checkChange(to, true);
  const [source = "", target = ""] = [from, to].map(pathOf);
  if (!fs.statSync(source, { throwIfNoEntry: false })?.isDirectory()) return;
  for (const name of fs.readdirSync(source, { recursive: true, encoding: "utf8" })) checkPath(join(target, name), true);
}

function checkProgram([program]: unknown[]): void {
  // TypeScript is loaded with the help of esbuild.
  if (/esbuild(?:\.exe)?$/.test(String(program))) return;
  guard.changes++;
  if (process.env.PARETOCHECK_GUARDED_BY === "hooks" || (guard.isLoading && !guard.isFull))
    refuse(`start ${String(program)}`);
}

function before(holder: object, name: string, check: (given: unknown[]) => void): void {
  const functions = holder as Functions;
  const original = functions[name];
  if (!original) return;
  functions[name] = function (this: unknown, ...given) {
    check(given);
    return original.apply(this, given);
  };
  // util.promisify looks for a form of its own.
  for (const symbol of Object.getOwnPropertySymbols(original)) {
    const form = (original as unknown as Record<symbol, unknown>)[symbol];
    const checked = (...given: unknown[]) => {
      check(given);
      return (form as (...all: unknown[]) => unknown)(...given);
    };
    Object.assign(functions[name], { [symbol]: typeof form === "function" ? checked : form });
  }
}

function beforeEachForm(name: string, check: (given: unknown[]) => void): void {
  before(fs, name, check);
  before(fs, `${name}Sync`, check);
  before(fs.promises, name, check);
}

function checkOpen([path, flags]: unknown[]): void {
  const { O_WRONLY, O_RDWR, O_CREAT, O_TRUNC, O_APPEND } = fs.constants;
  const has = (bits: number, letters: RegExp) =>
    typeof flags === "number" ? (flags & bits) !== 0 : typeof flags === "string" && letters.test(flags);
  if (has(O_WRONLY | O_RDWR | O_CREAT | O_TRUNC, /[wa+]/)) checkChange(path, true, has(O_APPEND, /a/));
}

for (const [changes, followsLink] of [
  [CHANGES_CONTENT, true],
  [CHANGES_FOLDER, false],
] as const)
  for (const [name, places] of Object.entries(changes))
    beforeEachForm(name, (given) => {
      const appends = (given[2] as { flag?: string } | undefined)?.flag === "a";
      for (const place of places) checkChange(given[place], followsLink, appends);
    });
beforeEachForm("appendFile", ([path]) => checkChange(path, true, true));
// Making a folder that is there changes nothing.
beforeEachForm("mkdir", ([path]) => fs.existsSync(pathOf(path) ?? "") || checkPath(path, false, true));
beforeEachForm("cp", checkCopy);
beforeEachForm("open", checkOpen);
for (const name of STARTS_PROGRAM) before(childProcess, name, checkProgram);

// Each thread has its own `fs`. Only --require reaches every kind of thread.
threads.Worker = class extends threads.Worker {
  constructor(file: string | URL, options: threads.WorkerOptions = {}) {
    const execArgv = [...(options.execArgv ?? process.execArgv), "--require", fileURLToPath(import.meta.url)];
    const { PARETOCHECK_SCRATCH, PARETOCHECK_GUARDED_BY } = process.env;
    const isOwn = typeof options.env === "object";
    const env = isOwn ? { ...(options.env as object), PARETOCHECK_SCRATCH, PARETOCHECK_GUARDED_BY } : options.env;
    super(file, { ...options, execArgv, env });
  }
};
syncBuiltinESMExports();
