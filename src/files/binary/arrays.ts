import { UsageError } from "../../../base/errors.ts";
import { DatasetBuilder } from "../builder.ts";
import { type Fields, isRecord, unmarked } from "../json/values.ts";
import { Walker } from "../json/walk.ts";
import { folded, vectorRank } from "../names.ts";
import { quoted } from "../numerals.ts";
import type { ReadOptions } from "../options.ts";
import type { Visit } from "../records.ts";
import { platemoSnapshots } from "./platemo.ts";

/** The variables of an .npz or .mat file. */
export interface Arrays {
  /** Numbers, and lists of them to any depth. */
  readonly numeric: Fields;
  /** The names of those that may hold numbers, and could not be read. */
  readonly unreadable: readonly string[];
}

type Getter = (view: DataView, at: number, littleEndian: boolean) => number;

/** By numpy's names: the kind, and the bytes. */
export const GETTERS: Record<string, Getter> = {
  f8: (view, at, little) => view.getFloat64(at, little),
  f4: (view, at, little) => view.getFloat32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  b1: (view, at) => view.getUint8(at),
};

/** Nested lists. Each axis has a length, and a stride: the items from one entry to the next. */
export function nested(
  axes: readonly (readonly [number, number])[],
  item: (at: number) => unknown,
  offset = 0,
): unknown {
  if (axes.length === 0) return item(offset);
  const [[length, stride], ...inner] = axes;
  return Array.from({ length }, (_, k) => nested(inner, item, offset + k * stride));
}

export function product(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => a * b, 1);
}

/** The names of the variables, and of the fields inside them. */
function namesIn(value: unknown): string[] {
  if (Array.isArray(value)) return namesIn(value[0]);
  return isRecord(value) ? Object.entries(value).flatMap(([key, inner]) => [unmarked(key), ...namesIn(inner)]) : [];
}

/** What could not be read may be the objectives, unless a name or an option says that something else is. */
function refuseUnreadable(
  { name: file }: DatasetBuilder,
  { numeric, unreadable }: Arrays,
  { columns = [] }: ReadOptions,
): void {
  const last = (name: string) => folded(name.slice(name.lastIndexOf(".") + 1));
  const rank = (name: string) => (columns.some((wish) => last(wish) === last(name)) ? -1 : vectorRank(last(name)));
  const names = namesIn(numeric);
  const surest = Math.min(...names.map(rank));
  const rival = unreadable.find((name) => rank(name) < surest) ?? (surest < Infinity ? undefined : unreadable.at(0));
  if (rival === undefined && names.length > 0) return;
  const cause =
    rival === undefined
      ? "it has no array of real numbers"
      : `${quoted(rival)} may hold the objectives, and it is not a plain array of real numbers`;
  const other = names.length > 0 ? " To judge another variable, name it with --columns." : "";
  throw new UsageError(`${file}: ${cause}. Save the objectives as one matrix, a row for each sample.${other}`);
}

/** Named arrays are laid out as the fields of a JSON object would be. */
export function walkArrays(dataset: DatasetBuilder, arrays: Arrays, options: ReadOptions, visit: Visit): void {
  const walker = new Walker(dataset, options, visit);
  const snapshots = platemoSnapshots(dataset, arrays.numeric, arrays.unreadable);
  if (!snapshots) refuseUnreadable(dataset, arrays, options);
  for (const name of arrays.unreadable) dataset.otherFields.add(name);
  walker.walk(snapshots ?? arrays.numeric, 0, true);
}
