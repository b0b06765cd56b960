// The variables of a level 5 MAT file, as MATLAB's save writes it up to -v7, laid out as JSON would have them.
import { UsageError } from "../../../base/errors.ts";
import type { Fields } from "../json/values.ts";
import { LIMITS } from "../limits.ts";
import { vectorRank } from "../names.ts";
import { type Arrays, nested, product } from "./arrays.ts";
import { type Element, ElementReader } from "./mat-elements.ts";
import { ObjectStore } from "./mat-objects.ts";
import { Allowance, decoding } from "./whole.ts";

const HEADER_BYTES = 128;
const CLASS = { cell: 1, struct: 2, text: 4, sparse: 5, firstNumeric: 6, lastNumeric: 15, function: 16, object: 17 };
const COMPLEX = 0x800;
/** Objects of these classes hold no objectives. */
const NO_NUMBERS = /^(?:string|datetime|duration|categorical|function_handle\w*|matlab\.(?:ui|graphics)\..*)$/;

class MatReader {
  /** The names of what may hold numbers, and could not be read. */
  readonly unreadable = new Set<string>();
  private readonly reader: ElementReader;
  private readonly allowance: Allowance;
  private readonly matrices: readonly Element[];
  private store: ObjectStore | undefined;

  constructor(name: string, bytes: Buffer) {
    this.reader = new ElementReader(name, bytes.toString("latin1", HEADER_BYTES - 2, HEADER_BYTES) === "IM");
    this.allowance = new Allowance(name);
    this.matrices = this.reader.matrices(bytes.subarray(HEADER_BYTES));
  }

  variables(): Fields {
    const named = this.matrices.map((matrix) => [this.nameOf(matrix), matrix] as const);
    return this.record(
      named.filter(([name]) => name !== ""),
      [],
    );
  }

  private nameOf({ data }: Element): string {
    const [flags, ...parts] = this.reader.elements(data);
    // An object has no dimensions before its name.
    const isObject = flags && (this.reader.numbersOf(flags)[0] & 0xff) === CLASS.object;
    return parts.at(isObject ? 0 : 1)?.data.toString("latin1") ?? "";
  }

  private record(fields: Iterable<readonly [string, Element]>, path: readonly string[]): Fields {
    const values = [...fields].map(([name, element]) => [name, this.value(element, [...path, name])] as const);
    return Object.fromEntries(values.filter(([, value]) => value !== undefined));
  }

  /** Undefined for what is empty, is no number, or cannot be read. */
  private value({ data }: Element, path: readonly string[]): unknown {
    if (path.length > LIMITS.jsonDepth) throw new Error("it is nested too deeply");
    const [flags, dimensions, , ...parts] = this.reader.elements(data);
    if (!dimensions) return undefined;
    const [bits] = this.reader.numbersOf(flags);
    const kind = bits & 0xff;
    if (kind === CLASS.text || kind === CLASS.function) return undefined;
    if (kind === CLASS.object) return this.objects(parts, path);
    const shape = this.reader.numbersOf(dimensions);
    if (product(shape) === 0) return undefined;
    if (shape.length > 3 || bits & COMPLEX) return this.giveUp(path);
    if (kind === CLASS.cell) return this.grid(shape, (at) => this.value(parts[at], [...path, ""]) ?? []);
    if (kind === CLASS.struct) return this.structs(shape, parts, path);
    if (kind === CLASS.sparse) return this.sparse(shape, parts);
    if (kind < CLASS.firstNumeric || kind > CLASS.lastNumeric) return this.giveUp(path);
    return this.grid(shape, this.reader.itemsOf(parts[0]).item);
  }

  private giveUp(path: readonly string[]): undefined {
    const names = path.filter(Boolean).map((name) => name.replaceAll(/\W/g, "").slice(0, 63));
    this.unreadable.add(names.join("."));
    return undefined;
  }

  /** The third axis counts the sets, and a vector is a flat list whichever way it points. */
  private grid([rows, columns, sets = 1]: readonly number[], item: (at: number) => unknown): unknown {
    const isVector = sets === 1 && (rows === 1 || columns === 1);
    this.allowance.spend(isVector ? 0 : rows * sets, rows * columns * sets);
    const axes = [
      [sets, rows * columns],
      [rows, 1],
      [columns, rows],
    ] as const;
    return nested(sets > 1 ? axes : axes.filter(([length]) => length > 1), item);
  }

  private structs(
    shape: readonly number[],
    [nameLength, text, ...values]: Element[],
    path: readonly string[],
  ): unknown {
    const [length] = this.reader.numbersOf(nameLength);
    const names = Array.from(
      { length: length && text.data.length / length },
      (_, k) => text.data.toString("latin1", k * length, (k + 1) * length).split("\0")[0],
    );
    const fieldsAt = (at: number) => names.map((name, k) => [name, values[at * names.length + k]] as const);
    return this.grid(shape, (at) => this.record(fieldsAt(at), path));
  }

  private sparse(shape: readonly number[], parts: readonly Element[]): unknown {
    const [rowOf, starts, values] = parts.map((part) => this.reader.numbersOf(part, Infinity));
    const entries = new Map<number, number>();
    for (let column = 0; column + 1 < starts.length; column++)
      for (let k = starts[column]; k < Math.min(starts[column + 1], values.length); k++)
        entries.set(column * shape[0] + rowOf[k], values[k]);
    return this.grid(shape, (at) => entries.get(at) ?? 0);
  }

  /** Only objects that name their objectives are read. A table or a map keeps its numbers in a private layout. */
  private objects([className, reference]: readonly Element[], path: readonly string[]): unknown {
    if (NO_NUMBERS.test(className.data.toString("latin1"))) return undefined;
    try {
      const { reader } = this;
      this.store ??= new ObjectStore(reader, reader.elements(this.matrices[this.matrices.length - 1].data)[3].data);
      const objects = this.store.objectsIn(reader.numbersOf(reader.elements(reference.data)[3], Infinity));
      if (![...objects[0].keys()].some((name) => vectorRank(name) < Infinity)) return this.giveUp(path);
      // An object may refer to others, and so to itself.
      const plain = ([, { data }]: readonly [string, Element]) =>
        data.length > 0 && (reader.numbersOf(reader.elements(data)[0])[0] & 0xff) !== CLASS.object;
      return this.grid([objects.length, 1], (at) => this.record([...objects[at]].filter(plain), path));
    } catch (error) {
      if (error instanceof UsageError) throw error;
      return this.giveUp(path);
    }
  }
}

export function matArrays(bytes: Buffer, name: string): Promise<Arrays> {
  return decoding(name, "a MAT file", () => {
    const reader = new MatReader(name, bytes);
    return { numeric: reader.variables(), unreadable: [...reader.unreadable] };
  });
}
