import { SampleStore } from "../../oracles/sample-store.ts";
import { MAX_OBJECTIVES } from "../../spec/case.ts";
import { UsageError } from "../../base/errors.ts";
import type { FileRead } from "../../results/result.ts";
import type { Sense, Vector } from "../../spec/vector.ts";
import { LIMITS } from "./limits.ts";

export interface ReadOptions {
  /** Which part of a recording is wanted. */
  readonly role?: FileRead["role"];
  /** Names, 1-based numbers and ranges. */
  readonly columns?: readonly string[];
  /** A file that has only as many columns as were chosen needs no choosing. */
  readonly lenientColumns?: boolean;
  /** How many objectives the other options imply. */
  readonly objectives?: number;
  /** How many objectives a file that was read before has. */
  readonly companion?: number;
  /** The columns of the constraints, or "none". */
  readonly violation?: readonly string[];
  /** How a feasible value compares with 0. */
  readonly feasible?: "le" | "ge" | "eq";
  readonly constraints?: boolean;
  /** Each column is a sample. */
  readonly transpose?: boolean;
  readonly sheet?: string;
  readonly delimiter?: string;
  readonly decimal?: "point" | "comma";
  readonly header?: boolean;
  /** The file will be read again, so stdin must be kept. */
  readonly twice?: boolean;
  readonly onProgress?: (text: string) => void;
  readonly signal?: AbortSignal;
}

export type Format =
  "table" | "json" | "json lines" | "printed" | "npy" | "npz" | "mat" | "xlsx" | "parquet" | "recording";

const WITH_LINES: readonly Format[] = ["table", "json", "json lines", "printed", "recording"];

/** What Platypus saves of the problem, beside an algorithm's result. */
export interface PlatypusProblem {
  readonly directions?: unknown;
  readonly constraints?: unknown;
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
  /** For each row, if the file has constraints: by how much it violates them. */
  infeasibilities: number[] | undefined;
  sets: RowSet[] = [];
  /** Blank lines alone may be stray; `runs` are known to be independent of each other. */
  separators: "blank" | "marked" | "runs" = "marked";
  senses: readonly Sense[] | undefined;
  /** The names of the objective columns, if the file has them. */
  names: readonly string[] | undefined;
  /** The columns that the file itself calls its index. */
  indexNames: readonly string[] = [];
  /** The lines above the data that a copy of some of its rows needs. */
  headerLines: number[] = [];
  /** It has commas, semicolons or a header, so an empty row in it is only that. */
  spreadsheet = false;
  /** The program sorted the objectives by name, so they may not be in the order of the run. */
  alphabetical: boolean | undefined;
  format: Format = "table";
  /** The format, in words. */
  title = "";
  reading: Pick<FileRead, "format" | "objectives" | "constraints" | "leftOut"> | undefined;
  /** The field or array that holds the rows, and the others that might have. */
  source: string | undefined;
  readonly otherFields = new Set<string>();
  /** The part of --columns that named the source, and so names no column. */
  field: string | undefined;
  problem: PlatypusProblem | undefined;
  /** What a recording says about its run. */
  about: { readonly label?: string; readonly problem?: string } | undefined;
  /** Why --columns and --violation do not fit it. That is an error only if they fit no other file either. */
  unmetColumns: string | undefined;
  unmetViolation: string | undefined;
  /** For each row, the record of the file that it is, once rows have been dropped or moved. */
  private records: readonly number[] | undefined;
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

  start(objectives: number, constrained = false): void {
    if (objectives > MAX_OBJECTIVES) {
      throw new UsageError(
        `${this.name}: ${objectives} objectives is more than the limit of ${MAX_OBJECTIVES}. Pick some with --columns.`,
      );
    }
    this.store = new SampleStore(objectives);
    this.infeasibilities = constrained ? [] : undefined;
  }

  push(values: ArrayLike<number>, line: number, infeasibility = 0): void {
    const { store } = this;
    if (line !== this.nextLine) {
      this.runRows.push(store.length);
      this.runLines.push(line);
    }
    this.nextLine = line + 1;
    store.push(values);
    this.infeasibilities?.push(infeasibility);
    if (store.length * store.objectives > LIMITS.values)
      throw this.error(line, `the file has more than the limit of ${LIMITS.values} objective values`);
  }

  /** Keeps these rows only, in this order, as one set. */
  keep(rows: readonly number[]): void {
    const { store, infeasibilities } = this;
    const lines = rows.map((row) => this.lineOf(row));
    this.records = rows.map((row) => this.recordOf(row));
    this.runRows = [];
    this.runLines = [];
    this.nextLine = -1;
    this.start(store.objectives, infeasibilities !== undefined);
    rows.forEach((row, k) => this.push(store.at(row), lines[k], infeasibilities?.[row]));
    this.sets = [{ from: 0, to: rows.length }];
  }

  /** Puts the objectives in the order of `names`, if it has just those. Says whether it had to. */
  alignTo(names: readonly string[]): boolean {
    const { store } = this;
    const order = names.map((name) => this.names?.indexOf(name) ?? -1);
    if (order.includes(-1) || new Set(order).size !== store.objectives || order.every((column, k) => column === k))
      return false;
    this.store = new SampleStore(store.objectives);
    for (let row = 0; row < store.length; row++) this.store.push(order.map((column) => store.value(row, column)));
    return true;
  }

  /** With its infeasibility at the end, as a sample is written under constraints. */
  constrainedAt(row: number): Vector {
    return [...this.store.at(row), this.infeasibilities?.[row] ?? 0];
  }

  recordOf(row: number): number {
    return this.records?.[row] ?? row;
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
    return `${this.place(line)}${shared ? `, record ${this.recordOf(row) + 1}` : ""}`;
  }

  error(line: number, cause: string): UsageError {
    return new UsageError(`${this.place(line)}: ${cause}.`);
  }

  private place(line: number): string {
    return `${this.name}, ${WITH_LINES.includes(this.format) ? "line" : "row"} ${line}`;
  }
}
