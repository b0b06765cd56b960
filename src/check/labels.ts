import { relative, sep } from "node:path";

const EXTENSIONS = /(?:\.(?:jsonl?|ndjson|gz))+$/i;
/** A number counts as a seed only if a word or a separator says so: nsga2 and nsga3 are two algorithms. */
const NAMED_SEED = /(?<![a-z])(?:seed|run|rep|trial|s|r)[-_= ]?\d+(?![a-z\d])|seed[-_= ]?\d+/gi;
const LAST_NUMBER = /(?:^|[-_. ])\d+$/;

function withoutSeed(path: string): string {
  const stem = path.replace(EXTENSIONS, "");
  const unnamed = stem.replaceAll(NAMED_SEED, "");
  const parts = unnamed.split(sep);
  if (unnamed === stem) parts.push((parts.pop() ?? "").replace(LAST_NUMBER, ""));
  const tidy = parts.map((part) => part.replaceAll(/([-_. ])[-_. ]+/g, "$1").replaceAll(/^[-_. ]|[-_. ]$/g, ""));
  return tidy.filter(Boolean).join("/");
}

/** What the files are called, without their seeds and without the folders that all of them share. */
export function labelsFrom(paths: readonly string[]): string[] {
  const names = paths.map((path) => withoutSeed(relative(".", path)).split("/"));
  const isShared = (depth: number) => names.every((name) => name.length > depth + 1 && name[depth] === names[0][depth]);
  let depth = 0;
  while (isShared(depth)) depth++;
  return names.map((name) => name.slice(depth).join("/") || "run");
}
