import type { SampleStore } from "../../oracles/sample-store.ts";
import type { FileRead } from "../../results/result.ts";
import type { Sense, Vector } from "../../spec/vector.ts";

export type Format =
  "table" | "json" | "json lines" | "printed" | "npy" | "npz" | "mat" | "xlsx" | "parquet" | "recording";

/** The rows from `from` up to `to`. */
export interface RowSet {
  readonly from: number;
  readonly to: number;
  readonly evaluations?: number;
}

/** The objective values of a file, with where each row came from. It does not change once it is read. */
export interface Dataset {
  readonly name: string;
  readonly format: Format;
  readonly store: SampleStore;
  readonly rows: number;
  /** For each row, if the file has constraints: by how much it violates them. */
  readonly infeasibilities: readonly number[] | undefined;
  readonly sets: readonly RowSet[];
  /** Blank lines alone may be stray; `runs` are known to be independent of each other. */
  readonly separators: "blank" | "marked" | "runs";
  readonly senses: readonly Sense[] | undefined;
  /** The names of the objective columns, if the file has them. */
  readonly names: readonly string[] | undefined;
  /** The lines above the data that a copy of some of its rows needs. */
  readonly headerLines: readonly number[];
  /** It has commas, semicolons or a header, so an empty row in it is only that. */
  readonly spreadsheet: boolean;
  /** The program sorted the objectives by name, so they may not be in the order of the run. */
  readonly alphabetical: boolean | undefined;
  /** What a recording says about its run. */
  readonly about: { readonly label?: string; readonly problem?: string } | undefined;
  /** Why --columns and --violation do not fit it. That is an error only if they fit no other file either. */
  readonly unmetColumns: string | undefined;
  readonly unmetViolation: string | undefined;
  readonly notes: readonly string[];
  /** How it was read, for the report. */
  described(): Omit<FileRead, "role">;
  /** A dataset of these rows alone, in this order, as one set. */
  only(rows: readonly number[]): Dataset;
  /** With the objectives in the order of `names`. It is the same dataset if it has other names, or has that order. */
  alignedTo(names: readonly string[]): Dataset;
  /** With its infeasibility at the end, as a sample is written under constraints. */
  constrainedAt(row: number): Vector;
  recordOf(row: number): number;
  lineOf(row: number): number;
  placeOf(row: number): string;
}

/** What one file holds. A recording has both what was evaluated and, with a set for each generation, what was kept. */
export interface FileContent {
  readonly rows: Dataset;
  readonly kept?: Dataset;
}
