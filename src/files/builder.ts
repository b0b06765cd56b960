import { SampleStore } from "../../oracles/sample-store.ts";
import { MAX_OBJECTIVES } from "../../spec/case.ts";
import { UsageError } from "../../base/errors.ts";
import type { FileRead } from "../../results/result.ts";
import type { Sense, Vector } from "../../spec/vector.ts";
import type { Dataset, Format, RowSet } from "./dataset.ts";
import { quoted } from "./numerals.ts";
import { LIMITS } from "./limits.ts";

const MOST_FIELDS = 12;
const WITH_LINES: readonly Format[] = ["table", "json", "json lines", "printed", "recording"];

/** What Platypus saves of the problem, beside an algorithm's result. */
export interface PlatypusProblem {
  readonly directions?: unknown;
  readonly constraints?: unknown;
}

/** A dataset while its file is read. Only the readers see it. */
export class DatasetBuilder implements Dataset {
  readonly name: string;
  readonly notes: string[] = [];
  store = new SampleStore(0);
  infeasibilities: number[] | undefined;
  sets: RowSet[] = [];
  separators: Dataset["separators"] = "marked";
  senses: readonly Sense[] | undefined;
  names: readonly string[] | undefined;
  /** The columns that the file itself calls its index. */
  indexNames: readonly string[] = [];
  headerLines: number[] = [];
  spreadsheet = false;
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
  about: Dataset["about"];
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

  only(rows: readonly number[]): Dataset {
    const copy = this.copy();
    copy.keep(rows);
    return Object.freeze(copy);
  }

  alignedTo(names: readonly string[]): Dataset {
    const { store } = this;
    const order = names.map((name) => this.names?.indexOf(name) ?? -1);
    if (order.includes(-1) || new Set(order).size !== store.objectives || order.every((column, k) => column === k))
      return this;
    const copy = this.copy();
    copy.store = new SampleStore(store.objectives);
    for (let row = 0; row < store.length; row++) copy.store.push(order.map((column) => store.value(row, column)));
    return Object.freeze(copy);
  }

  described(): Omit<FileRead, "role"> {
    const { name, rows, sets, title, source, infeasibilities } = this;
    const { format = title, objectives = "none", constraints, leftOut = [] } = this.reading ?? {};
    const others = [...this.otherFields].slice(0, MOST_FIELDS).map(quoted).join(", ");
    return {
      name,
      format:
        source === undefined || objectives.includes(quoted(source)) ? format : `${format}, under ${quoted(source)}`,
      rows,
      sets: sets.length,
      objectives,
      constraints,
      infeasible: infeasibilities?.filter(Boolean).length,
      leftOut: others ? [...leftOut, { columns: others, why: "other fields" }] : leftOut,
    };
  }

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

  private copy(): DatasetBuilder {
    return Object.assign(new DatasetBuilder(this.name), this);
  }

  private place(line: number): string {
    return `${this.name}, ${WITH_LINES.includes(this.format) ? "line" : "row"} ${line}`;
  }
}
