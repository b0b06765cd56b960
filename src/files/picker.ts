import { UsageError } from "../../base/errors.ts";
import { toJson } from "../../base/json.ts";
import { type Choice, chooseColumns, describeColumns, leftOutBy } from "./columns.ts";
import type { Dialect } from "./dialects.ts";
import { DatasetBuilder } from "./builder.ts";
import { type Constraint, isFlagCell } from "./feasibility.ts";
import { folded } from "./names.ts";
import { NumberReader, quoted } from "./numerals.ts";
import type { ReadOptions } from "./options.ts";
import { label, listsIn, numbered, type Preview, span, toPaste } from "./preview.ts";
import { listIn } from "./printed.ts";

/** More are far more often variables, or samples that stand in columns. */
const MOST_LIKELY_OBJECTIVES = 20;

export function cellText(cell: unknown): string {
  if (typeof cell === "string") return cell;
  return cell === undefined ? "" : typeof cell === "number" ? String(cell) : toJson(cell);
}

/** Takes the objectives and the constraints out of each row, for every format alike. */
export class Picker {
  readonly numbers: NumberReader;
  readonly choice: Choice;
  /** The objectives and then the constraints, if each is one cell and every row counts. */
  readonly plainColumns: readonly number[] | undefined;
  private readonly dataset: DatasetBuilder;
  private readonly preview: Preview;
  private readonly dialect: Dialect;
  /** For each objective column that holds lists: their length. */
  private readonly lengths: readonly (number | undefined)[];
  /** Undefined for a trial that did not finish. */
  private readonly trialNumbers: (number | undefined)[] = [];

  constructor(dataset: DatasetBuilder, preview: Preview, options: ReadOptions, dialect: Dialect) {
    if (dialect.misfit && !options.columns) throw new UsageError(`${dataset.name}: ${dialect.misfit}. Give --columns.`);
    this.dataset = dataset;
    this.preview = preview;
    this.dialect = dialect;
    this.choice = chooseColumns(dataset, preview, options, dialect);
    const { columns, within, constraints } = this.choice;
    this.lengths = columns.map((column) => listsIn(preview, column)?.[0].length);
    const used = [...columns, ...constraints.map(({ column }) => column)];
    this.plainColumns = dialect.trials || used.some((column) => listsIn(preview, column)) ? undefined : used;
    this.numbers = new NumberReader(preview.keyed ? "point" : options.decimal);
    for (const row of preview.rows) for (const column of columns) this.numbers.learn(row[column] ?? "");

    const objectives = within?.length ?? this.lengths.reduce((total: number, length = 1) => total + length, 0);
    dataset.start(objectives, constraints.length > 0);
    if (!dialect.columns && !options.columns && objectives !== options.objectives) this.askIfTooWide(options);
    this.describe(options);
  }

  take(cells: readonly unknown[], line: number): void {
    const { dataset, choice, dialect } = this;
    if (dialect.trials) {
      const finished = this.isFinished(cellText(cells[dialect.trials.state]), line);
      this.trialNumbers.push(
        finished ? this.numberIn(cells[dialect.trials.number], dialect.trials.number, line) : undefined,
      );
      // It holds its place until `finish`, so that rows and records keep the same numbers.
      if (!finished) return dataset.push(new Float64Array(dataset.store.objectives), line);
    }
    const values: number[] = [];
    for (let k = 0; k < choice.columns.length; k++) {
      const column = choice.columns[k];
      if (this.lengths[k] === undefined) values.push(this.numberIn(cells[column], column, line));
      else for (const item of this.vectorIn(cells[column], k, line)) values.push(this.numberIn(item, column, line));
    }
    const infeasibility = this.infeasibility((k) => this.amountsIn(cells, choice.constraints[k], line), line);
    return dataset.push(choice.within?.map((place) => values[place]) ?? values, line, infeasibility);
  }

  /** The values of `plainColumns`. */
  takeValues(values: Float64Array, line: number): void {
    const { dataset, choice } = this;
    if (choice.constraints.length === 0) dataset.push(values, line);
    else
      dataset.push(
        values,
        line,
        this.infeasibility((k) => [values[choice.columns.length + k]], line),
      );
  }

  finish(): void {
    const { dataset, dialect, trialNumbers } = this;
    if (dialect.runs) dataset.separators = "runs";
    if (!dialect.trials) return;
    const finished = span(0, trialNumbers.length).filter((row) => trialNumbers[row] !== undefined);
    dataset.keep(finished.toSorted((a, b) => (trialNumbers[a] ?? 0) - (trialNumbers[b] ?? 0)));
    const unfinished = trialNumbers.length - finished.length;
    dataset.notes.push(
      `${dataset.name}: an Optuna export, read in order of trial number; ${unfinished} trials that are not COMPLETE were left out.`,
    );
  }

  private askIfTooWide({ transpose }: ReadOptions): void {
    const { dataset, preview, choice } = this;
    const [objectives, rows] = [dataset.store.objectives, preview.rows.length];
    const anonymous =
      !preview.names || this.lengths[0] !== undefined || preview.names.every((name) => /^\d*$/.test(name));
    // MATLAB code keeps its samples in columns as often as in rows.
    const sideways = rows > 1 && (dataset.format === "mat" ? objectives > rows : rows < 4 && objectives >= 4 * rows);
    if (!anonymous || !((sideways && transpose === undefined) || objectives > MOST_LIKELY_OBJECTIVES)) return;
    const all = `--columns ${toPaste(preview, choice.columns)} takes them all as objectives`;
    const choices =
      rows < objectives && rows <= MOST_LIKELY_OBJECTIVES
        ? `--transpose yes takes each column as a sample; ${all}`
        : `If they start with variables, pick the objectives as with --columns ${numbered([objectives - 2, objectives - 1])}; ${all}`;
    throw new UsageError(
      `${dataset.name}: its rows have ${objectives} values, which may not all be objectives. ${choices}.`,
    );
  }

  private describe(options: ReadOptions): void {
    const { dataset, preview, choice, dialect, lengths } = this;
    const { columns, within, constraints } = choice;
    const scalar = lengths.every((length) => length === undefined);
    const names = scalar && preview.names ? columns.map((column) => folded(preview.names?.[column] ?? "")) : undefined;
    dataset.names = names?.map((name) => name.replace(/^values_|^objectives?\./, ""));
    dataset.alphabetical = dialect.trials !== undefined && !options.columns && names?.some((name) => /_\D/.test(name));
    if (!within && columns.join() === dialect.columns?.join()) dataset.senses = dialect.senses;
    const listed = within ? `items ${numbered(within)} of ` : `the ${dataset.store.objectives} values of `;
    dataset.reading = {
      format: [dialect.title, dataset.title].filter(Boolean).join(dataset.format === "table" ? " " : " in "),
      objectives: (scalar ? "" : listed) + describeColumns(preview, columns),
      constraints:
        constraints.length > 0
          ? describeColumns(
              preview,
              constraints.map(({ column }) => column),
            )
          : undefined,
      leftOut: leftOutBy(choice, preview, options, dialect),
    };
  }

  private fault(column: number, line: number, cause: string): UsageError {
    const where = this.preview.keyed ? label(this.preview, column) : `column ${column + 1}`;
    return this.dataset.error(line, `in ${where}, ${cause}`);
  }

  private numberIn(cell: unknown, column: number, line: number): number {
    const value = typeof cell === "number" && !Number.isNaN(cell) ? cell : this.numbers.read(cellText(cell));
    if (typeof value === "string") throw this.fault(column, line, value);
    return value;
  }

  private vectorIn(cell: unknown, k: number, line: number): readonly unknown[] {
    const list = listIn(cell);
    if (list && list.length === this.lengths[k]) return list;
    const cause = list
      ? `the row has ${list.length} values, and the first has ${this.lengths[k]}`
      : `${quoted(cellText(cell))} is not a list of numbers`;
    throw this.fault(this.choice.columns[k], line, cause);
  }

  private amountsIn(cells: readonly unknown[], { column, optional }: Constraint, line: number): number[] {
    const cell = cells[column];
    if (optional && /^(?:|null|none|nan)$/i.test(cellText(cell))) return [];
    return (listIn(cell) ?? [cell]).map((item) =>
      isFlagCell(cellText(item)) ? Number(/^[ty]/i.test(cellText(item))) : this.numberIn(item, column, line),
    );
  }

  private infeasibility(amountsOf: (k: number) => readonly number[], line: number): number {
    const { constraints } = this.choice;
    let total = 0;
    let flagged: boolean | undefined;
    for (let k = 0; k < constraints.length; k++) {
      const violation = amountsOf(k).reduce((sum, value, place) => sum + this.violation(k, value, place, line), 0);
      if (constraints[k].flag) flagged ||= violation > 0;
      else total += violation;
    }
    return flagged === undefined ? total : flagged ? total || 1 : 0;
  }

  private violation(k: number, value: number, place: number, line: number): number {
    const { constraints } = this.choice;
    const { column, rule, flag } = constraints[k];
    const violation = rule(value, place);
    if (violation !== undefined) return violation;
    if (flag) throw this.fault(column, line, `${value} is neither yes nor no`);
    const option = `--violation ${toPaste(
      this.preview,
      constraints.map((one) => one.column),
    )}`;
    const choices = `${option} takes 0 or less as feasible; add --feasible ge or --feasible eq for 0 or more, or 0 alone`;
    throw this.fault(
      column,
      line,
      `the file does not say whether ${value} is feasible. ${choices}; --violation none ignores constraints`,
    );
  }

  private isFinished(state: string, line: number): boolean {
    if (/(?:^|\.)complete$/i.test(state)) return true;
    if (/(?:^|\.)(?:running|waiting|pruned|fail)$/i.test(state)) return false;
    throw this.dataset.error(line, `${quoted(state)} is not a trial state`);
  }
}
