import { dyadic } from "../../spec/dyadic.ts";

// Making a string of each cell for Number() took over half of a whole `check`, so plain rows are read from the bytes.

const [TAB, NEWLINE, RETURN, SPACE, QUOTE, PLUS, MINUS, ZERO] = [9, 10, 13, 32, 34, 43, 45, 48];
const EXACT_POWERS = Float64Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
const WIDEST = 150;
/** 10^k as the sum of two doubles, filled in as needed. */
const highs = new Float64Array(2 * WIDEST + 1);
const lows = new Float64Array(2 * WIDEST + 1);
const SPLITTER = 2 ** 27 + 1;

function fillPower(k: number): void {
  const high = Number(`1e${k}`);
  const { mantissa, exponent } = dyadic(high);
  const shift = Math.max(0, 200 - exponent);
  const scaled = k >= 0 ? (10n ** BigInt(k)) << BigInt(shift) : (1n << BigInt(shift)) / 10n ** BigInt(-k);
  highs[k + WIDEST] = high;
  lows[k + WIDEST] = Number(scaled - (mantissa << BigInt(exponent + shift))) / 2 ** shift;
}

/** The rounding error of the product a·b, by Dekker's splitting. */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** (head · 10^tailDigits + tail) · 10^exponent, correctly rounded; NaN where thirty digits cannot settle that. */
function compose(head: number, tail: number, tailDigits: number, exponent: number): number {
  if (tailDigits === 0 && exponent >= -22 && exponent <= 22)
    return exponent < 0 ? head / EXACT_POWERS[-exponent] : head * EXACT_POWERS[exponent];
  if (exponent < -WIDEST || exponent > WIDEST) return NaN;
  if (highs[exponent + WIDEST] === 0) fillPower(exponent);
  const shifted = head * EXACT_POWERS[tailDigits];
  const whole = shifted + tail;
  const rest = productError(head, EXACT_POWERS[tailDigits], shifted) + (tail - (whole - shifted));
  const power = highs[exponent + WIDEST];
  const product = whole * power;
  const correction = productError(whole, power, product) + whole * lows[exponent + WIDEST] + rest * power;
  const margin = product * 1e-27;
  const value = product + (correction + margin);
  return value === product + (correction - margin) ? value : NaN;
}

/** Reads the usual kind of row, and declines every other, so that one slow path holds all the rules and errors. */
export class FastRow {
  readonly values: Float64Array;
  /** The byte of the decimal mark, once that is known. */
  mark = -1;
  /** The byte between cells; −1 for runs of blanks. */
  private readonly delimiter: number;
  /** For each column, the objective that it holds, or −1. */
  private readonly targets: Int32Array;

  constructor(delimiter: string | undefined, width: number, columns: readonly number[]) {
    this.delimiter = delimiter?.charCodeAt(0) ?? -1;
    this.values = new Float64Array(columns.length);
    this.targets = Int32Array.from({ length: width }, (_, column) => columns.indexOf(column));
  }

  /** Fills `values` from the line at `start` and returns the start of the next line; −1 if it declines. */
  read(bytes: Uint8Array, start: number): number {
    const { delimiter, targets } = this;
    let at = start;
    for (let column = 0; column < targets.length; column++) {
      while (bytes[at] === SPACE || (delimiter < 0 && bytes[at] === TAB)) at++;
      at = targets[column] < 0 ? this.skip(bytes, at, column === 0) : this.number(bytes, at, targets[column]);
      if (at < 0) return -1;
      if (column === targets.length - 1) break;
      if (delimiter < 0 ? bytes[at] !== SPACE && bytes[at] !== TAB : bytes[at] !== delimiter) return -1;
      at++;
    }
    while (bytes[at] === SPACE || bytes[at] === RETURN || bytes[at] === TAB || bytes[at] === delimiter) at++;
    return bytes[at] === NEWLINE ? at + 1 : -1;
  }

  private skip(bytes: Uint8Array, start: number, first: boolean): number {
    const { delimiter } = this;
    // "#", "%" and "/" may open a comment.
    if (first && (bytes[start] === 35 || bytes[start] === 37 || bytes[start] === 47)) return -1;
    let at = start;
    for (; bytes[at] !== NEWLINE && (delimiter < 0 ? bytes[at] > SPACE : bytes[at] !== delimiter); at++)
      if (bytes[at] === QUOTE) return -1;
    return delimiter < 0 && at === start ? -1 : at;
  }

  private number(bytes: Uint8Array, start: number, objective: number): number {
    const { mark } = this;
    let at = start;
    const negative = bytes[at] === MINUS;
    if (negative || bytes[at] === PLUS) at++;
    const first = at;
    let head = 0;
    let tail = 0;
    let tailDigits = 0;
    let exponent = 0;
    let point = -1;
    for (;;) {
      // Each step of a sum of doubles waits for the last, so four digits at a time are put together as integers.
      while (point >= 0 && head < 1e11 && at + 3 < bytes.length) {
        const a = bytes[at] - ZERO;
        const b = bytes[at + 1] - ZERO;
        const c = bytes[at + 2] - ZERO;
        const d = bytes[at + 3] - ZERO;
        if (a >>> 0 > 9 || b >>> 0 > 9 || c >>> 0 > 9 || d >>> 0 > 9) break;
        head = head * 10_000 + (a * 1000 + b * 100 + c * 10 + d);
        at += 4;
      }
      for (let digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) {
        if (head < 1e14) head = head * 10 + digit;
        else if (tailDigits++ < 15) tail = tail * 10 + digit;
      }
      if (bytes[at] !== mark || point >= 0) break;
      point = at++;
    }
    if (at - first === (point < 0 ? 0 : 1)) return -1;
    if (point >= 0) exponent = point + 1 - at;
    if (tailDigits > 15) [exponent, tailDigits] = [exponent + tailDigits - 15, 15];
    if ((bytes[at] | 32) === 101) {
      const sign = bytes[++at] === MINUS ? -1 : 1;
      if (bytes[at] === MINUS || bytes[at] === PLUS) at++;
      const digits = at;
      let written = 0;
      for (; bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) written = written * 10 + bytes[at] - ZERO;
      if (at === digits) return -1;
      exponent += sign * written;
    }
    const value = compose(head, tail, tailDigits, exponent);
    if (Number.isNaN(value)) return -1;
    this.values[objective] = negative ? -value : value;
    return at;
  }
}
