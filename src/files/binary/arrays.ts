import { UsageError } from "../../../spec/errors.ts";
import type { Dataset, ReadOptions } from "../dataset.ts";
import type { Fields } from "../json/values.ts";
import { Walker } from "../json/walk.ts";
import { folded, vectorRank } from "../names.ts";
import { quoted } from "../numerals.ts";
import type { Visit } from "../records.ts";

/** The variables of an .npz or .mat file. */
export interface Arrays {
  /** Numbers, and lists of them to any depth. */
  readonly numeric: Fields;
  /** The names of those that are something else. */
  readonly other: readonly string[];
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
  item: (at: number) => number,
  offset = 0,
): unknown {
  if (axes.length === 0) return item(offset);
  const [[length, stride], ...inner] = axes;
  return Array.from({ length }, (_, k) => nested(inner, item, offset + k * stride));
}

export function product(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => a * b, 1);
}

/** Named arrays are laid out as the fields of a JSON object would be. */
export function walkArrays(dataset: Dataset, { numeric, other }: Arrays, options: ReadOptions, visit: Visit): void {
  const wanted = (name: string) =>
    options.columns ? options.columns.some((wish) => folded(wish) === folded(name)) : vectorRank(name) < Infinity;
  const unreadable = Object.keys(numeric).some(wanted) ? undefined : other.find(wanted);
  if (unreadable !== undefined || Object.keys(numeric).length === 0) {
    const what = unreadable === undefined ? "it has" : `${quoted(unreadable)} is`;
    throw new UsageError(
      `${dataset.name}: ${what} no plain array of real numbers. Save the objectives as one matrix, a row for each sample.`,
    );
  }
  for (const name of other) dataset.otherFields.add(name);
  new Walker(dataset, options, visit).walk(numeric, 0, true);
}
