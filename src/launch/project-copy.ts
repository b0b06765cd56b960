// A throw-away copy of the user's project. Code that runs in it finds the same files, and what it changes is lost.
import { constants, copyFileSync, type Dirent, mkdirSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";

/** Copying is done for every process, so it must stay quick. What does not fit is linked, and so can only be read. */
const MOST_ENTRIES = 3000;
const MOST_BYTES = 256 * 2 ** 20;
const MOST_LINKS = 2000;
const NEVER_CHANGED = /^(?:\.git|node_modules|site-packages|__pycache__|\.?venv|\.cache|\.tox)$/;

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
  private bytes = 0;

  /** `folders` are copied with what is in them, nearer files first. `files` are copied whatever the limits. All are real paths. */
  constructor(root: string, folders: readonly string[], files: readonly string[]) {
    this.root = root;
    const above = new Set([...folders, ...files.map(dirname)].flatMap(foldersDownTo));
    for (const folder of above) this.makeFolder(folder);
    for (const file of files) this.copy(file);
    const waiting = new Set(folders);
    for (const folder of waiting) {
      for (const entry of entriesOf(folder).slice(0, MOST_ENTRIES + MOST_LINKS)) {
        const path = join(folder, entry.name);
        const fits = this.entries++ < MOST_ENTRIES && !NEVER_CHANGED.test(entry.name) && path !== dirname(root);
        if (fits && entry.isDirectory()) waiting.add(this.makeFolder(path));
        else if (fits && entry.isFile()) this.copyIfSmall(path);
        this.link(path);
      }
    }
    for (const folder of above)
      for (const { name } of waiting.has(folder) ? [] : entriesOf(folder).slice(0, MOST_LINKS))
        this.link(join(folder, name));
  }

  placeOf(path: string): string {
    return join(this.root, path.replace(/^(\w):/, "$1"));
  }

  private makeFolder(path: string): string {
    mkdirSync(this.placeOf(path), { recursive: true });
    this.made.add(path);
    return path;
  }

  private copyIfSmall(path: string): void {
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
