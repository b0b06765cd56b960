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
const FEWEST_ROWS_IN_BOUNDS = 12;
const NEARLY = 0.05;
/** What makes a front of two, three and four columns. In more, most of any few hundred points are on the front. */
const FRONTS = [
  { fewestRows: 8, share: 0.75 },
  { fewestRows: 25, share: 0.9 },
  { fewestRows: 80, share: 0.99 },
];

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

/** The share of the rows that are on the front, under the senses that suit them best. */
function bestFrontShare(columns: Columns): number {
  const [first, second] = columns;
  // Among many objectives, two may be almost the same, and those rise together without any trade-off.
  const alike = first.filter((x, row) => Math.abs(x - second[row]) <= NEARLY * Math.abs(x)).length;
  const turned = columns.length === 2 && 2 * alike < first.length ? [[first, second.map((x) => -x)]] : [];
  return Math.max(...[columns, ...turned].map(frontShare));
}

/** A few columns trade off by themselves. With further objectives beside them, most rows would be beaten in those few. */
function makesFront(columns: Columns): boolean {
  const rows = new Set(rowsOf(columns).map(String)).size;
  const { fewestRows, share } = FRONTS[columns.length - 2];
  return rows >= fewestRows && columns.every(varies) && bestFrontShare(columns) > share;
}

/** They all fill one range with round ends, as variables do and objectives seldom do. */
function sharedBounds(columns: Columns): number {
  const bound = 10 ** Math.floor(Math.log10(Math.max(...columns[0].map(Math.abs))));
  const most = Math.ceil(Math.max(...columns[0].map(Math.abs)) / bound) * bound;
  const least = Math.min(...columns[0]) < 0 ? -most : 0;
  const near = (most - least) / 5;
  const fills = (values: readonly number[]) =>
    values.every((x) => x >= least && x <= most) &&
    Math.max(...values) > most - near &&
    Math.min(...values) < least + near;
  const count = columns.findIndex((values) => !fills(values));
  return count >= 0 && columns[count].some((x) => x < least || x > most) ? count : 0;
}

/** For each sign: how many of the first columns look like variables. The surest sign comes first. */
const VARIABLE_SIGNS: readonly ((columns: Columns) => number | undefined)[] = [
  (columns) =>
    isEncoding(columns)
      ? undefined
      : span(3, Math.max(0, columns.length - 4)).findLast((count) => isEncoding(columns.slice(0, count))),
  (columns) =>
    span(2, FRONTS.length)
      .map((count) => columns.length - count)
      .find(
        // One further column may be the third objective of a front that is a curve.
        (count) => count >= 2 && makesFront(columns.slice(count)),
      ),
  // Many test problems have a variable for their first objective.
  (columns) =>
    span(2, columns.length - 3).find((k) => varies(columns[k]) && columns[k].every((x, row) => x === columns[0][row])),
  (columns) => {
    const count = columns[0].length < FEWEST_ROWS_IN_BOUNDS ? 0 : sharedBounds(columns);
    return count >= 3 && count <= columns.length - 2 ? count : undefined;
  },
];

function variablesAmong(columns: Columns, positions: readonly number[]): Doubt | undefined {
  // A column that never changes, such as the constraint of a feasible front, shows nothing.
  const kept = columns.findLastIndex(varies) + 1;
  if (kept < 4) return undefined;
  const [telling, places] = [columns.slice(0, kept), positions.slice(0, kept)];
  for (const sign of VARIABLE_SIGNS) {
    const leading = sign(telling);
    const trailing = leading ? undefined : sign(telling.toReversed());
    const likely = leading ? places.slice(leading) : trailing ? places.slice(0, -trailing) : undefined;
    const variables = places.filter((column) => !likely?.includes(column));
    if (likely) return { why: `columns ${numbered(variables)} may be variables or objectives`, likely };
  }
  return undefined;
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
  return variablesAmong(columns, candidates);
}
