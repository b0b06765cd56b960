import { SampleStore } from "../../oracles/sample-store.ts";
import { MAX_OBJECTIVES } from "../../spec/case.ts";
import { UsageError } from "../../spec/errors.ts";
import type { Sense } from "../../spec/vector.ts";
import { LIMITS } from "./limits.ts";

export interface ReadOptions {
  /** Names, 1-based numbers and ranges. */
  readonly columns?: readonly string[];
  /** A file that has only as many columns as were chosen needs no choosing. */
  readonly lenientColumns?: boolean;
  /** How many objectives the other options imply. */
  readonly objectives?: number;
  readonly delimiter?: string;
  readonly decimal?: "point" | "comma";
  readonly header?: boolean;
  /** The file will be read again, so stdin must be kept. */
  readonly twice?: boolean;
  readonly onProgress?: (text: string) => void;
}

/** The rows from `from` up to `to`. */
export interface RowSet {
  readonly from: number;
  readonly to: number;
  readonly evaluations?: number;
}

/** The objective values of a file, with where each row came from. */
export class Dataset {
  readonly name: string;
  readonly notes: string[] = [];
  store = new SampleStore(0);
  sets: RowSet[] = [];
  /** Blank lines alone may be stray; `runs` are known to be independent of each other. */
  separators: "blank" | "marked" | "runs" = "marked";
  senses: readonly Sense[] | undefined;
  /** The names of the objective columns, if the file has them. */
  names: readonly string[] | undefined;
  /** The lines above the data that a copy of some of its rows needs. */
  headerLines: number[] = [];
  /** It has commas, semicolons or a header, so an empty row in it is only that. */
  spreadsheet = false;
  /** How many of the file's records stand before the first row kept. */
  firstRecord = 0;
  format: "table" | "json" | "json lines" | "npy" = "table";
  /** Each entry starts a run of rows on consecutive lines. */
  private runRows: number[] = [];
  private runLines: number[] = [];
  private nextLine = -1;

  constructor(name: string) {
    this.name = name;
  }

  get rows(): number {
    return this.store.length;
  }

  start(objectives: number): void {
    if (objectives > MAX_OBJECTIVES) {
      throw new UsageError(
        `${this.name}: ${objectives} objectives is more than the limit of ${MAX_OBJECTIVES}. Pick some with --columns.`,
      );
    }
    this.store = new SampleStore(objectives);
  }

  push(values: ArrayLike<number>, line: number): void {
    const { store } = this;
    if (line !== this.nextLine) {
      this.runRows.push(store.length);
      this.runLines.push(line);
    }
    this.nextLine = line + 1;
    store.push(values);
    if (store.length * store.objectives > LIMITS.values)
      throw this.error(line, `the file has more than the limit of ${LIMITS.values} objective values`);
  }

  /** Keeps these rows only, in this order, as one set. */
  keep(rows: readonly number[]): void {
    const { store } = this;
    const lines = rows.map((row) => this.lineOf(row));
    [this.runRows, this.runLines, this.nextLine] = [[], [], -1];
    this.start(store.objectives);
    rows.forEach((row, k) => this.push(store.at(row), lines[k]));
    this.sets = [{ from: 0, to: rows.length }];
  }

  /** Puts the objectives in the order of `names`, if it has just those. Says whether it had to. */
  alignTo(names: readonly string[]): boolean {
    const { store } = this;
    const order = names.map((name) => this.names?.indexOf(name) ?? -1);
    if (order.includes(-1) || new Set(order).size !== store.objectives || order.every((column, k) => column === k))
      return false;
    this.start(store.objectives);
    for (let row = 0; row < store.length; row++) this.store.push(order.map((column) => store.value(row, column)));
    return true;
  }

  lineOf(row: number): number {
    let [low, high] = [0, this.runRows.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.runRows[middle] <= row) low = middle;
      else high = middle - 1;
    }
    return this.runLines[low] + row - this.runRows[low];
  }

  placeOf(row: number): string {
    const line = this.lineOf(row);
    const shared = (row > 0 && this.lineOf(row - 1) === line) || (row + 1 < this.rows && this.lineOf(row + 1) === line);
    return `${this.place(line)}${shared ? `, record ${row + 1}` : ""}`;
  }

  error(line: number, cause: string): UsageError {
    return new UsageError(`${this.place(line)}: ${cause}.`);
  }

  private place(line: number): string {
    return `${this.name}, ${this.format === "npy" ? "row" : "line"} ${line}`;
  }
}
