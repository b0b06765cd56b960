// The tagged elements that a level 5 MAT file is made of. npm's one reader of the format is under the GPL.
import { inflateSync } from "node:zlib";
import { LIMITS } from "../limits.ts";
import { GETTERS } from "./arrays.ts";
import { tooLarge } from "./whole.ts";

export interface Element {
  readonly type: number;
  readonly data: Buffer;
}

export const MATRIX = 14;
const COMPRESSED = 15;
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

export class ElementReader {
  private readonly name: string;
  private readonly little: boolean;
  private room = LIMITS.wholeBytes;

  constructor(name: string, little: boolean) {
    this.name = name;
    this.little = little;
  }

  word(bytes: Buffer, at: number): number {
    return this.little ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
  }

  /** The matrices at the top of a file, where each may be compressed. */
  matrices(bytes: Buffer): Element[] {
    return this.elements(bytes)
      .flatMap((one) => (one.type === COMPRESSED ? this.elements(this.inflate(one.data)) : [one]))
      .filter(({ type }) => type === MATRIX);
  }

  elements(bytes: Buffer): Element[] {
    const elements: Element[] = [];
    for (let at = 0; at + 8 <= bytes.length;) {
      // Up to four bytes share their eight with the type and the size.
      const tag = this.word(bytes, at);
      const small = tag >>> 16;
      const [type, start, size] = small ? [tag & 0xff_ff, at + 4, small] : [tag, at + 8, this.word(bytes, at + 4)];
      if (start + size > bytes.length || type === 0) throw new Error("it is cut short or damaged");
      elements.push({ type, data: bytes.subarray(start, start + size) });
      at = small ? at + 8 : start + (type === COMPRESSED ? size : Math.ceil(size / 8) * 8);
    }
    return elements;
  }

  itemsOf({ type, data }: Element): { length: number; item: (at: number) => number } {
    const stored = STORED_AS[type] as string | undefined;
    if (!stored) throw new Error(`numbers are stored as type ${type}`);
    const view = new DataView(data.buffer, data.byteOffset, data.length);
    const [get, size] = [GETTERS[stored], Number(stored[1])];
    return { length: Math.floor(data.length / size), item: (at) => get(view, at * size, this.little) };
  }

  numbersOf(element: Element, most = 64): number[] {
    const { length, item } = this.itemsOf(element);
    return Array.from({ length: Math.min(length, most) }, (_, at) => item(at));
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
}
