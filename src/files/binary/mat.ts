// The numeric matrices of a level 5 MAT file, as MATLAB's save writes it up to -v7. npm's one reader of it is under the GPL.
import { inflateSync } from "node:zlib";
import { LIMITS } from "../limits.ts";
import type { Fields } from "../json/values.ts";
import { type Arrays, GETTERS, nested, product } from "./arrays.ts";
import { Allowance, decoding, tooLarge } from "./whole.ts";

interface Element {
  readonly type: number;
  readonly data: Buffer;
}

const HEADER_BYTES = 128;
const [MATRIX, COMPRESSED] = [14, 15];
const STORED_AS: Record<number, string> = {
  1: "i1",
  2: "u1",
  3: "i2",
  4: "u2",
  5: "i4",
  6: "u4",
  7: "f4",
  9: "f8",
  12: "i8",
  13: "u8",
};
const [STRUCT, FIRST_NUMERIC_CLASS, LAST_NUMERIC_CLASS] = [2, 6, 15];
const COMPLEX = 0x800;

class MatReader {
  readonly other: string[] = [];
  private readonly name: string;
  private readonly little: boolean;
  private readonly allowance: Allowance;
  private room = LIMITS.wholeBytes;

  constructor(name: string, little: boolean) {
    this.name = name;
    this.little = little;
    this.allowance = new Allowance(name);
  }

  variables(bytes: Buffer): Fields {
    const matrices = this.elements(bytes).flatMap((one) =>
      one.type === COMPRESSED ? this.elements(this.inflate(one.data)) : [one],
    );
    return Object.fromEntries(
      matrices.filter(({ type }) => type === MATRIX).flatMap(({ data }) => this.variable(data)),
    );
  }

  private inflate(data: Buffer): Buffer {
    try {
      const bytes = inflateSync(data, { maxOutputLength: Math.max(1, this.room) });
      this.room -= bytes.length;
      return bytes;
    } catch (error) {
      throw error instanceof RangeError ? tooLarge(this.name, "it expands too far") : error;
    }
  }

  private elements(bytes: Buffer): Element[] {
    const word = (at: number) => (this.little ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at));
    const elements: Element[] = [];
    for (let at = 0; at + 8 <= bytes.length;) {
      // Up to four bytes share their eight with the type and the size.
      const small = word(at) >>> 16;
      const [type, start, size] = small ? [word(at) & 0xff_ff, at + 4, small] : [word(at), at + 8, word(at + 4)];
      if (start + size > bytes.length || type === 0) throw new Error("it is cut short or damaged");
      elements.push({ type, data: bytes.subarray(start, start + size) });
      at = small ? at + 8 : start + (type === COMPRESSED ? size : Math.ceil(size / 8) * 8);
    }
    return elements;
  }

  private itemsOf({ type, data }: Element): { length: number; item: (at: number) => number } {
    const stored = STORED_AS[type] as string | undefined;
    if (!stored) throw new Error(`numbers are stored as type ${type}`);
    const view = new DataView(data.buffer, data.byteOffset, data.length);
    const [get, size] = [GETTERS[stored], Number(stored[1])];
    return { length: Math.floor(data.length / size), item: (at) => get(view, at * size, this.little) };
  }

  private numbersOf(element: Element): number[] {
    const { length, item } = this.itemsOf(element);
    return Array.from({ length: Math.min(length, 64) }, (_, at) => item(at));
  }

  /** A field of a struct has no name of its own. */
  private variable(bytes: Buffer, field?: string): [string, unknown][] {
    const [flags, dimensions, named, ...parts] = this.elements(bytes);
    if (!named) return [];
    const name = field ?? named.data.toString("latin1");
    const [bits] = this.numbersOf(flags);
    const kind = bits & 0xff;
    const numeric = kind >= FIRST_NUMERIC_CLASS && kind <= LAST_NUMERIC_CLASS && !(bits & COMPLEX);
    const shape = numeric || kind === STRUCT ? this.numbersOf(dimensions) : [];
    // Objects, such as tables, keep their content in a last variable with no name.
    if (name === "") return [];
    if (kind === STRUCT && product(shape) === 1) return [[name, this.struct(parts)]];
    if (numeric && shape.length <= 3) return product(shape) > 0 ? [[name, this.matrix(shape, parts[0])]] : [];
    this.other.push(name.replaceAll(/\W/g, "").slice(0, 63));
    return [];
  }

  private struct([nameLength, names, ...fields]: readonly Element[]): Fields {
    const [length] = this.numbersOf(nameLength);
    const nameOf = (k: number) => names.data.toString("latin1", k * length, (k + 1) * length).split("\0")[0];
    return Object.fromEntries(fields.flatMap(({ data }, k) => this.variable(data, nameOf(k))));
  }

  /** The third axis counts the sets, and a vector is a flat list whichever way it points. */
  private matrix([rows, columns, sets = 1]: readonly number[], element: Element): unknown {
    this.allowance.spend(rows * sets, rows * columns * sets);
    const { item } = this.itemsOf(element);
    const axes = [
      [sets, rows * columns],
      [rows, 1],
      [columns, rows],
    ] as const;
    return nested(sets > 1 ? axes : axes.filter(([length]) => length > 1), item);
  }
}

export function matArrays(bytes: Buffer, name: string): Promise<Arrays> {
  return decoding(name, "a MAT file", () => {
    const reader = new MatReader(name, bytes.toString("latin1", HEADER_BYTES - 2, HEADER_BYTES) === "IM");
    return { numeric: reader.variables(bytes.subarray(HEADER_BYTES)), other: reader.other };
  });
}
