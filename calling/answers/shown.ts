import type { Members, Path, Source } from "../reading.ts";

/** A value as a host shows it. Whatever is neither a list nor plain is an object, keyed by the steps of a path. */
export type Shown =
  number | boolean | string | null | readonly Shown[] | { readonly [step: string]: Shown | undefined };

/** What a reading leaves open, and each answer shows. A script needs it, to turn the answer into points. */
export interface AnswerForm {
  /** What stands for a sample. */
  readonly entries: "flags" | "positions" | "payloads" | "points";
  /** How a sort or a formula arranges those. */
  readonly layout?:
    "ranks" | "fronts" | "fronts by rank" | "ranks by entry" | "one value" | "numbers" | "numbers by entry";
}

/** The value at a path, from the top. */
export type Lookup = (path: Path) => Shown | undefined;

export function isList(shown: Shown | undefined): shown is readonly Shown[] {
  return Array.isArray(shown);
}

export function isObject(shown: Shown | undefined): shown is Readonly<Record<string, Shown | undefined>> {
  return typeof shown === "object" && shown !== null && !isList(shown);
}

export function pick(shown: Shown | undefined, path: Path): Shown | undefined {
  let value = shown;
  for (const step of path) {
    if (isList(value)) value = typeof step === "number" ? value[step] : undefined;
    else value = isObject(value) ? value[step] : undefined;
  }
  return value;
}

/** Infinities and payloads may come as text. */
export function numberOf(shown: Shown | undefined): number {
  if (typeof shown === "string" && shown.trim() !== "") return Number(shown);
  return typeof shown === "number" ? shown : NaN;
}

export function sourcesOf({ vector, payload }: Members): Source[] {
  return payload ? [...vector, payload] : [...vector];
}

/** For each member, the values of its sources end to end. Collections of unequal length leave gaps. */
export function rowsOf(lookup: Lookup, sources: readonly Source[]): Shown[][] | undefined {
  const collections = sources.map(({ at }) => lookup(at) ?? []);
  if (!collections.every(isList)) return undefined;
  const length = Math.max(...collections.map((items) => items.length));
  return Array.from({ length }, (_, k) => sources.flatMap(({ value }, j) => pick(collections[j][k], value) ?? null));
}
