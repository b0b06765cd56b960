export type Mark = "point" | "comma";

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/;
const GROUPED = /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/;
const SPACED = /^[+-]?[1-9]\d{0,2}(?:[ \u00A0\u202F\u2009'’]\d{3})+(?:[.,]\d*)?$/;
const INFINITE = /^([+-]?)(?:inf|infinity|∞|1\.#inf)$/;

function tidied(cell: string): string {
  const text = cell
    .trim()
    .toLowerCase()
    .replaceAll("−", "-")
    .replace(/(?<=[\d.])d(?=[+-]?\d+$)/, "e");
  return SPACED.test(text) ? text.replaceAll(/[^\d.,+-]/g, "") : text;
}

export interface Numeral {
  readonly value: number;
  /** It has thousands separators. */
  readonly grouped: boolean;
}

/** The cell's value if `mark` is the decimal mark. */
export function numeral(cell: string, mark: Mark): Numeral | undefined {
  const written = tidied(cell);
  const infinite = INFINITE.exec(written);
  if (infinite) return { value: infinite[1] === "-" ? -Infinity : Infinity, grouped: false };
  const text = mark === "point" ? written : written.replaceAll(/[.,]/g, (sign) => (sign === "." ? "," : "."));
  if (PLAIN.test(text)) return { value: Number(text), grouped: false };
  return GROUPED.test(text) ? { value: Number(text.replaceAll(",", "")), grouped: true } : undefined;
}

export function isNaNText(cell: string): boolean {
  return /^[+-]?nan(?:\(\w*\))?$/i.test(cell.trim());
}

/** NaN counts: a row of them is bad data, not a header. */
export function looksNumeric(cell: string): boolean {
  return numeral(cell, "point") !== undefined || numeral(cell, "comma") !== undefined || isNaNText(cell);
}

export const UNSAVED_FORMULA =
  "no values were saved for its formulas. Open the file in a spreadsheet program, and save it again";

export function quoted(cell: string): string {
  return JSON.stringify(cell.length > 60 ? `${cell.slice(0, 60)}…` : cell);
}

/** Reads the cells of one file, and works out its decimal mark from the cells that can be read only one way. */
export class NumberReader {
  mark: Mark | undefined;
  /** Thousands separators have been asked for, or seen where they could be nothing else. */
  private grouping: boolean;

  constructor(mark?: Mark) {
    this.mark = mark;
    this.grouping = mark !== undefined;
  }

  learn(cell: string): void {
    const [point, comma] = [numeral(cell, "point"), numeral(cell, "comma")];
    if (!point === !comma) return;
    const mark = point ? "point" : "comma";
    this.mark ??= mark;
    if (mark === this.mark && (point ?? comma)?.grouped) this.grouping = true;
  }

  /** The value, or why there is none. */
  read(cell: string): number | string {
    if (!this.mark || !this.grouping) this.learn(cell);
    if (!this.mark && cell.includes(".") && looksNumeric(cell)) this.mark = "point";
    const found = numeral(cell, this.mark ?? "point");
    if (found && (this.grouping || !found.grouped)) {
      return Number.isFinite(found.value) || !/\d\d/.test(cell)
        ? found.value
        : `${quoted(cell)} is too large for a double`;
    }
    if (found) {
      const readings = `${numeral(cell, "point")?.value} or ${numeral(cell, "comma")?.value}`;
      return `${quoted(cell)} is ambiguous: it may be ${readings}. Say which with --decimal point or --decimal comma`;
    }
    if (isNaNText(cell)) return "NaN cannot be compared with anything";
    if (looksNumeric(cell))
      return `${quoted(cell)} does not have a decimal ${this.mark}, as the rest of the file (or --decimal) does`;
    if (cell.startsWith("=")) return UNSAVED_FORMULA;
    return cell.trim() === "" ? "the cell is empty" : `${quoted(cell)} is not a number`;
  }
}
