// Signs in the numbers themselves that some columns of a table are no objectives. A sign only ever leads to a question.
import { below, type Vector } from "../../spec/vector.ts";
import { numeral } from "./numerals.ts";
import { label, numbered, type Preview, span } from "./preview.ts";

export interface Doubt {
  readonly why: string;
  /** The columns that are objectives if the doubt is right. */
  readonly likely: readonly number[];
}

/** Each list is one column's values. */
type Columns = readonly (readonly number[])[];

/** Fewer rows fall into any pattern by chance. */
const FEWEST_ROWS = 4;
const FEWEST_ROWS_OF_A_FRONT = 12;
/** In more objectives, most of any few hundred points are on the front. */
const WIDEST_FRONT = 4;

const whole = (values: readonly number[]) => values.every(Number.isInteger);
const varies = (values: readonly number[]) => values.some((value) => value !== values[0]);

function rowsOf(columns: Columns): Vector[] {
  return columns[0].map((_, row) => columns.map((values) => values[row]));
}

/** Whether each row is on the front, when minimising and when maximising. */
function fronts(columns: Columns): boolean[][] {
  const rows = rowsOf(columns);
  const beaten = [below, (a: Vector, b: Vector) => below(b, a)];
  return beaten.map((beats) => rows.map((row) => !rows.some((other) => beats(other, row))));
}

function frontShare(columns: Columns): number {
  return Math.max(...fronts(columns).map((on) => on.filter(Boolean).length)) / columns[0].length;
}

function countsUp(values: readonly number[], others: Columns): boolean {
  const steps = values.slice(1).map((value, k) => value - values[k]);
  const fromTheStart = values[0] === 0 || values[0] === 1;
  if (!whole(values)) return false;
  if (fromTheStart && steps.every((step) => step === 1)) return true;
  return !others.some(whole) && steps[0] > 0 && !varies(steps);
}

/** 1, 1, 1, 2, 2, 2, as a generation or a set is numbered. */
function countsGroups(values: readonly number[], others: Columns): boolean {
  const steps = values.slice(1).map((value, k) => value - values[k]);
  const rises = steps.filter((step) => step === 1).length;
  const even = steps.every((step) => step === 0 || step === 1);
  return (values[0] === 0 || values[0] === 1) && even && rises > 0 && 3 * rises < values.length && !others.some(whole);
}

function isRank(values: readonly number[], others: Columns): boolean {
  const best = Math.min(...values);
  if (!whole(values) || (best !== 0 && best !== 1) || !varies(values) || others.some(whole)) return false;
  // In a part of a population, some of the worse ranks may have nothing above them.
  const agrees = (on: readonly boolean[]) => {
    const misses = values.filter((value, row) => (value === best) !== on[row]);
    return !misses.includes(best) && 10 * misses.length < values.length;
  };
  return fronts(others).some(agrees);
}

/** The ends of a front get an infinite crowding distance, or a huge one that stands for it. */
function isCrowding(values: readonly number[], others: Columns): boolean {
  const huge = (value: number) => value >= 1e14;
  return values.filter(huge).length > 1 && values.every((value) => value >= 0) && !others.flat().some(huge);
}

const COLUMN_SIGNS = [
  { shows: countsUp, where: "first", why: "counts up evenly, so it may be an index or an objective" },
  { shows: countsGroups, where: "either end", why: "may number the sets or generations, or be an objective" },
  { shows: isCrowding, where: "either end", why: "may be a crowding distance or an objective" },
  {
    shows: isRank,
    where: "either end",
    why: "is lowest exactly where the other columns are non-dominated, so it may be a rank or an objective",
  },
];

/** Bits, or each row a permutation. */
function isEncoding(columns: Columns): boolean {
  const isPermutation = (row: Vector) => new Set(row).size === row.length && Math.max(...row) <= row.length;
  const values = columns.flat();
  return (
    whole(values) &&
    values.every((x) => x >= 0) &&
    (values.every((x) => x <= 1) || rowsOf(columns).every(isPermutation))
  );
}

/** How many of the first columns look like variables. */
function leadingVariables(columns: Columns): number | undefined {
  const { length } = columns;
  const encoded = span(3, Math.max(0, length - 4)).findLast((count) => isEncoding(columns.slice(0, count)));
  if (encoded && !isEncoding(columns)) return encoded;
  // Many test problems have a variable for their first objective.
  const copy = span(2, length - 3).find(
    (k) => varies(columns[k]) && columns[k].every((x, row) => x === columns[0][row]),
  );
  if (copy) return copy;
  if (columns[0].length < FEWEST_ROWS_OF_A_FRONT) return undefined;
  // A front in the last columns alone, where as many of the first make none.
  const makesFront = (count: number) => frontShare(columns.slice(-count)) > (count < WIDEST_FRONT ? 0.9 : 0.99);
  const front = span(2, Math.min(WIDEST_FRONT - 1, length - 3)).find(makesFront);
  if (front && frontShare(columns.slice(0, front)) < 0.6) return length - front;
  const unit = columns.findIndex((values) => values.some((x) => x < 0 || x > 1));
  const fillsUnit = columns.slice(0, unit).every((values) => Math.max(...values) > 0.8 && Math.min(...values) < 0.2);
  return unit >= 3 && unit <= length - 2 && fillsUnit ? unit : undefined;
}

function variablesAmong(columns: Columns, positions: readonly number[]): Doubt | undefined {
  // A column that never changes, such as the constraint of a feasible front, shows nothing.
  const kept = columns.findLastIndex(varies) + 1;
  if (kept < 4) return undefined;
  const [telling, places] = [columns.slice(0, kept), positions.slice(0, kept)];
  const leading = leadingVariables(telling);
  const trailing = leading ? undefined : leadingVariables(telling.toReversed());
  const likely = leading ? places.slice(leading) : trailing ? places.slice(0, -trailing) : undefined;
  const variables = places.filter((column) => !likely?.includes(column));
  return likely && { why: `columns ${numbered(variables)} may be variables or objectives`, likely };
}

/** `candidates` are the columns that would be taken as the objectives. */
export function doubtFromValues(preview: Preview, candidates: readonly number[]): Doubt | undefined {
  const valueOf = (cell = "") => (numeral(cell, "point") ?? numeral(cell, "comma"))?.value ?? NaN;
  const columns = candidates.map((column) => preview.rows.map((cells) => valueOf(cells[column])));
  // Beside one other column, 1, 2, 3… is a front.
  if (columns.length < 3 || preview.rows.length < FEWEST_ROWS || columns.flat().some(Number.isNaN)) return undefined;
  const named = preview.names?.some((name) => !/^(?:\d*|[vx]\d+)$/i.test(name));
  for (const { shows, where, why } of named ? COLUMN_SIGNS.slice(0, 1) : COLUMN_SIGNS) {
    const ends = where === "first" ? [0] : [0, columns.length - 1];
    const k = ends.find((end) => shows(columns[end], columns.toSpliced(end, 1)));
    if (k === undefined) continue;
    const rest = candidates.toSpliced(k, 1);
    return { why: `${label(preview, candidates[k])} ${why}`, likely: doubtFromValues(preview, rest)?.likely ?? rest };
  }
  return named ? undefined : variablesAmong(columns, candidates);
}
