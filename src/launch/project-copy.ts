// A throw-away copy of the user's project. Code that runs in it finds the same files, and what it changes is lost.
import { constants, copyFileSync, type Dirent, mkdirSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";

/** Copying is done for every process, so it must stay quick. What does not fit is linked, and so can only be read. */
const MOST_ENTRIES = 1000;
const MOST_BYTES = 32 * 2 ** 20;
const NEVER_CHANGED =
  /^(?:\.git|node_modules|site-packages|__pycache__|\.?venv|\.cache|\.tox|paretocheck-(?:\w{6}|counterexamples))$/;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function foldersDownTo(path: string): string[] {
  return dirname(path) === path ? [path] : [...foldersDownTo(dirname(path)), path];
}

export class ProjectCopy {
  /** Every path has its place under this, so that ../data leads where it did. */
  readonly root: string;
  private readonly made = new Set<string>();
  private entries = 0;
  private files = 0;
  private bytes = 0;

  /** `folders` are copied with what is in them, nearer files first. `files` are copied whatever the limits. All are real paths. */
  constructor(root: string, folders: readonly string[], files: readonly string[]) {
    this.root = root;
    const above = new Set([...folders, ...files.map(dirname)].flatMap(foldersDownTo));
    for (const folder of above) this.makeFolder(folder);
    for (const file of files) this.copy(file);
    const waiting = new Map(folders.map((folder) => [folder, entriesOf(folder)]));
    for (const [folder, entries] of waiting) {
      for (const entry of entries) {
        const path = join(folder, entry.name);
        const mayChange = !NEVER_CHANGED.test(entry.name) && !waiting.has(path);
        const inner = mayChange && entry.isDirectory() ? this.entriesIfFew(path) : undefined;
        if (inner) waiting.set(this.makeFolder(path), inner);
        else if (mayChange && entry.isFile()) this.copyIfSmall(path);
        this.link(path);
      }
    }
    for (const folder of above)
      for (const { name } of waiting.has(folder) ? [] : entriesOf(folder)) this.link(join(folder, name));
  }

  placeOf(path: string): string {
    return join(this.root, path.replace(/^(\w):/, "$1"));
  }

  private makeFolder(path: string): string {
    mkdirSync(this.placeOf(path), { recursive: true });
    this.made.add(path);
    return path;
  }

  /** A folder that is made must get all of its entries, so a large one is linked as a whole. */
  private entriesIfFew(folder: string): Dirent[] | undefined {
    const entries = this.entries < MOST_ENTRIES ? entriesOf(folder) : undefined;
    if (!entries || this.entries + entries.length > MOST_ENTRIES) return undefined;
    this.entries += entries.length;
    return entries;
  }

  private copyIfSmall(path: string): void {
    if (this.files++ >= MOST_ENTRIES) return;
    const size = statSync(path, { throwIfNoEntry: false })?.size ?? Infinity;
    if (this.bytes + size > MOST_BYTES) return;
    this.bytes += size;
    this.copy(path);
  }

  private copy(path: string): void {
    this.make(path, (place) => copyFileSync(path, place, constants.COPYFILE_FICLONE));
  }

  private link(path: string): void {
    this.make(path, (place) => symlinkSync(path, place, "junction"));
  }

  private make(path: string, create: (place: string) => void): void {
    try {
      if (!this.made.has(path)) create(this.placeOf(path));
      this.made.add(path);
    } catch {
      // What we cannot read, the user's code cannot read either.
    }
  }
}
