// Loaded before JavaScript that runs on a copy of the project. It refuses to change anything outside that copy.
// Node's permission model would also turn off the inspector, which finds the lines that never ran.
import childProcess from "node:child_process";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { basename, dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

type Functions = Record<string, ((...given: unknown[]) => unknown) | undefined>;

const WRITABLE = `${process.env.PARETOCHECK_WRITABLE}${sep}`;
/** For each function, the places of the arguments that it changes. The first kind follows a link, and the second does not. */
const CHANGES_CONTENT = {
  writeFile: [0],
  appendFile: [0],
  truncate: [0],
  chmod: [0],
  chown: [0],
  utimes: [0],
  copyFile: [1],
  cp: [1],
  link: [0, 1],
};
const CHANGES_FOLDER = { rm: [0], rmdir: [0], unlink: [0], mkdir: [0], mkdtemp: [0], rename: [0, 1], symlink: [1] };
const STARTS_PROGRAM = ["spawn", "spawnSync", "exec", "execSync", "execFile", "execFileSync", "fork"];

function realPath(path: string): string {
  return fs.existsSync(path) ? fs.realpathSync(path) : join(realPath(dirname(path)), basename(path));
}

/** The host reads the list, so that a refusal counts even where the code catches it. */
function refuse(what: string): never {
  ((globalThis as { paretocheckRefusals?: string[] }).paretocheckRefusals ??= []).push(what);
  throw Object.assign(new Error(`paretocheck scan does not let code ${what}`), { code: "EACCES" });
}

function checkPath(given: unknown, followsLink: boolean): void {
  if (!(typeof given === "string" || given instanceof URL || Buffer.isBuffer(given))) return;
  const path = resolve(given instanceof URL ? fileURLToPath(given) : String(given));
  const real = followsLink ? realPath(path) : join(realPath(dirname(path)), basename(path));
  if (!real.startsWith(WRITABLE) && !/^\/dev\/(?:null|std\w+|tty)$/.test(path)) refuse(`change ${real}`);
}

function before(holder: object, name: string, check: (given: unknown[]) => void): void {
  const functions = holder as Functions;
  const original = functions[name];
  if (!original) return;
  functions[name] = function (this: unknown, ...given) {
    check(given);
    return original.apply(this, given);
  };
}

function beforeEachForm(name: string, check: (given: unknown[]) => void): void {
  before(fs, name, check);
  before(fs, `${name}Sync`, check);
  before(fs.promises, name, check);
}

function opensToWrite(flags: unknown): boolean {
  const { O_WRONLY, O_RDWR, O_CREAT, O_TRUNC } = fs.constants;
  return typeof flags === "number"
    ? (flags & (O_WRONLY | O_RDWR | O_CREAT | O_TRUNC)) !== 0
    : typeof flags === "string" && /[wa+]/.test(flags);
}

for (const [changes, followsLink] of [
  [CHANGES_CONTENT, true],
  [CHANGES_FOLDER, false],
] as const)
  for (const [name, places] of Object.entries(changes))
    beforeEachForm(name, (given) => places.forEach((place) => checkPath(given[place], followsLink)));
beforeEachForm("open", ([path, flags]) => opensToWrite(flags) && checkPath(path, true));
// TypeScript is loaded with the help of esbuild.
for (const name of STARTS_PROGRAM)
  before(
    childProcess,
    name,
    ([program]) => /esbuild(?:\.exe)?$/.test(String(program)) || refuse(`start ${String(program)}`),
  );
syncBuiltinESMExports();
