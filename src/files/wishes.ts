import { suggestion } from "../../base/errors.ts";
import { folded } from "./names.ts";
import { quoted } from "./numerals.ts";
import { type Preview, span } from "./preview.ts";

export function isPosition(wish: string): boolean {
  return /^\d+(?:-\d+)?$/.test(wish.trim());
}

export function sizeOf(wish: string): number {
  const range = /^(\d+)-(\d+)$/.exec(wish);
  return range ? Number(range[2]) - Number(range[1]) + 1 : 1;
}

function called(wish: string, { names = [] }: Preview): number[] {
  const where = (fits: (name: string) => boolean) => names.flatMap((name, column) => (fits(name) ? [column] : []));
  const attempts = [
    where((name) => name === wish),
    where((name) => folded(name) === folded(wish)),
    // "cost" is a record's "objectives.cost", and Optuna's "values_cost".
    where((name) => folded(name).replace(/^.*\.|^values_/, "") === folded(wish)),
  ];
  return attempts.find((columns) => columns.length > 0) ?? [];
}

function resolveOne(flag: string, wish: string, preview: Preview): number[] | string {
  const { width, names = [], keyed } = preview;
  if (isPosition(wish)) {
    const [first, last = first] = wish.split("-").map(Number);
    const fits = first >= 1 && first <= last && last <= width;
    return fits
      ? span(first - 1, last - first + 1)
      : `${flag} ${wish} does not fit its ${width} columns, which count from 1`;
  }
  const named = called(wish, preview);
  if (named.length === 1) return named;
  if (named.length > 1) return `${named.length} columns are called ${quoted(wish)}; give ${flag} by number`;
  const inside = span(0, names.length).filter(
    (column) => keyed && folded(names[column]).startsWith(`${folded(wish)}.`),
  );
  if (inside.length > 0) return inside;
  if (names.length === 0) return `it has no header, so ${flag} cannot find ${quoted(wish)}; give column numbers`;
  return `it has no column ${quoted(wish)}.${suggestion(wish, names)} Its columns are ${names.slice(0, 40).map(quoted).join(", ")}`;
}

/** The columns that an option names, from 0, or why they cannot be found. */
export function resolveWishes(flag: string, wishes: readonly string[], preview: Preview): number[] | string {
  const resolved = wishes.map((wish) => resolveOne(flag, wish, preview));
  const columns = resolved.flatMap((one) => (typeof one === "string" ? [] : one));
  const problem = resolved.find((one) => typeof one === "string");
  return problem ?? (new Set(columns).size < columns.length ? `${flag} names a column twice` : columns);
}
