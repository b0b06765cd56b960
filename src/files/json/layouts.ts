// Where the rows are in an object: under one of its fields, or spread over them as pandas and others do it.
import { UsageError } from "../../../base/errors.ts";
import { DatasetBuilder } from "../builder.ts";
import { folded, isAboutConstraints, roleOf, vectorRank, words } from "../names.ts";
import { quoted } from "../numerals.ts";
import type { ReadOptions } from "../options.ts";
import {
  type Fields,
  holdsNumber,
  isFlatList,
  isMarked,
  isMatrix,
  isRecord,
  marked,
  transposed,
  unmarked,
} from "./values.ts";

export interface Context {
  readonly dataset: DatasetBuilder;
  readonly options: ReadOptions;
  /** The object is the whole file, so it cannot be one record among others. */
  readonly alone: boolean;
}

export interface Rows {
  /** Rows, or sets of rows. */
  readonly items: readonly unknown[];
  /** The items are known to be single rows. */
  readonly single?: boolean;
  /** If the items were put together here: what stands for each in the file. */
  readonly sources?: readonly unknown[];
}

type TableLayout = (object: Fields, context: Context) => Rows | undefined;

const HOLDS_ROWS =
  /^(?:members|archives?|(?:pareto_)?fronts?|pf|points|samples|snapshots|sets|data|results?|pop|population|trials|generations|history)$/;
/** How sure a field's name is to hold the rows: the lower, the surer. Names for objectives come before all these. */
const [WISHED, CONTAINER, UNKNOWN, UNLIKELY] = [-1, 10, 11, 12];

const isWished = (name: string, { columns = [] }: ReadOptions) => columns.some((wish) => folded(wish) === folded(name));

function byColumn(columns: readonly (readonly [string, readonly unknown[]])[]): Fields[] {
  const rows = transposed(columns.map(([, list]) => list));
  return rows.map((cells) => Object.fromEntries(columns.map(([name], k) => [name, cells[k]])));
}

const platypus: TableLayout = ({ problem, result }, { dataset }) => {
  if (!isRecord(problem) || !("nobjs" in problem) || !Array.isArray(result)) return undefined;
  dataset.problem = problem;
  return { items: result, single: true };
};

/** pandas, orient="split". */
const split: TableLayout = ({ columns, data }) => {
  if (
    !isFlatList(columns) ||
    !Array.isArray(data) ||
    !data.every((row) => Array.isArray(row) && row.length === columns.length)
  )
    return undefined;
  const names = columns.map((name) => marked(String(name)));
  const items = data.map((row: unknown[]) => Object.fromEntries(names.map((name, k) => [name, row[k]])));
  return { items, single: true, sources: data };
};

/** pandas, orient="table". Its primary key is the index. */
const withSchema: TableLayout = ({ schema, data }, { dataset }) => {
  if (!isRecord(schema) || !Array.isArray(schema.primaryKey) || !Array.isArray(data) || !data.every(isRecord))
    return undefined;
  dataset.indexNames = schema.primaryKey.map(String);
  return { items: data, single: true };
};

/** Which of two lists of keys names the columns; undefined if nothing tells. */
function outerAreColumns(
  outer: readonly string[],
  inner: readonly string[],
  options: ReadOptions,
): boolean | undefined {
  const telling = (key: string) => isWished(key, options) || roleOf(key) === "objective" || vectorRank(key) < Infinity;
  const signs = [(keys: readonly string[]) => !keys.every(isMarked), (keys: readonly string[]) => keys.some(telling)];
  const decisive = signs.find((sign) => sign(outer) !== sign(inner));
  if (decisive) return decisive(outer);
  if (options.transpose !== undefined) return options.transpose;
  const [shorter, longer] = [Math.min(outer.length, inner.length), Math.max(outer.length, inner.length)];
  // The default layout, with fewer objectives than samples; or far more of one than of the other.
  const clear = (outer.length < inner.length && outer.every(isMarked)) || longer > 3 * shorter;
  return clear ? outer.length < inner.length : undefined;
}

/** pandas, orient="columns" and orient="index". */
const recordOfRecords: TableLayout = (object, { dataset, options, alone }) => {
  const values = Object.values(object);
  if (values.length === 0 || !values.every(isRecord)) return undefined;
  const [outer, inner] = [Object.keys(object), Object.keys(values[0])];
  const aligned = values.every(
    (value) => Object.keys(value).length === inner.length && inner.every((key) => key in value),
  );
  const holdsSets = Object.values(values[0]).some(isMatrix);
  if (!aligned || holdsSets || (!alone && ![outer, inner].some((keys) => keys.every(isMarked)))) return undefined;
  const columns = outerAreColumns(outer, inner, options);
  if (columns === undefined) {
    const keys = outer.slice(0, 4).map((key) => quoted(unmarked(key)));
    throw new UsageError(
      `${dataset.name}: its keys (${keys.join(", ")}) may name objectives or samples. --transpose yes takes them for objectives, --transpose no for samples.`,
    );
  }
  if (!columns) return { items: values, single: true };
  return { items: byColumn(outer.map((name, k) => [name, inner.map((key) => values[k][key])])), single: true };
};

/** Generations by their numbers. */
const numberedSets: TableLayout = (object) => {
  const values = Object.values(object);
  const sets = values.length > 0 && values.every((value) => Array.isArray(value) && !isFlatList(value));
  return sets && Object.keys(object).every(isMarked) ? { items: values } : undefined;
};

interface Field {
  readonly name: string;
  readonly parent: Fields;
  readonly key: string;
  readonly rank: number;
}

const isNamedVector = ([key, value]: [string, unknown]) => vectorRank(key) < Infinity && isFlatList(value);

function rankOf(name: string, key: string, list: readonly unknown[], options: ReadOptions): number {
  if (isWished(name, options) || isWished(key, options)) return WISHED;
  if (vectorRank(key) < Infinity) return vectorRank(key);
  if (isRecord(list[0]) && Object.entries(list[0]).some(isNamedVector)) return CONTAINER;
  const ofRecords = isRecord(list[0]) || list.length === 0;
  if (HOLDS_ROWS.test(words(key)) || (ofRecords && /^(?:solutions|individuals)$/.test(words(key)))) return CONTAINER;
  return roleOf(key) === undefined ? UNKNOWN : UNLIKELY;
}

function fieldsWithRows(parent: Fields, context: Context, prefix = ""): Field[] {
  return Object.entries(parent).flatMap(([key, value]) => {
    const name = prefix + unmarked(key);
    if (isRecord(value)) return context.alone ? fieldsWithRows(value, context, `${name}.`) : [];
    if (!Array.isArray(value) || isFlatList(value)) return [];
    const rank = rankOf(name, key, value, context.options);
    return holdsNumber(value) || (value.length === 0 && rank <= CONTAINER) ? [{ name, parent, key, rank }] : [];
  });
}

function hasVector(object: Fields, { options, alone }: Context): boolean {
  const named = (key: string) => vectorRank(key) < Infinity && !(alone && /^(?:y|costs?|scores)$/i.test(key));
  const wished = (key: string) => options.columns?.length === 1 && isWished(key, options);
  return Object.entries(object).some(
    ([key, value]) => isFlatList(value) && holdsNumber(value) && (named(key) || wished(key)),
  );
}

/** A matrix, with the lists beside it that have an entry for each of its rows. */
function withNeighbours({ parent, key, rank }: Field, { options }: Context): Rows | undefined {
  const given = parent[key];
  if (!isMatrix(given)) return undefined;
  const turned = (list: unknown[]) => (options.transpose && isMatrix(list) ? transposed(list) : list);
  const matrix = turned(given);
  const columns = Object.entries(parent)
    .map(([name, list]) => [name, Array.isArray(list) ? turned(list) : []] as const)
    .filter(
      ([name, list]) => list.length === matrix.length && (rank < CONTAINER || name === key || isAboutConstraints(name)),
    );
  return columns.length > 1 || rank < CONTAINER
    ? { items: byColumn(columns), single: true, sources: matrix }
    : undefined;
}

const underField: TableLayout = (object, context) => {
  const { dataset, options, alone } = context;
  const fields = fieldsWithRows(object, context).toSorted((a, b) => a.rank - b.rank);
  const [best, rival] = fields as (Field | undefined)[];
  if (!best || (best.rank > CONTAINER && (!alone || hasVector(object, context)))) return undefined;
  // A record's own matrix of variables, or the bounds beside a table that is spread over the fields.
  if (best.rank > CONTAINER && spreadOverFields(object, context)) return undefined;
  if (rival?.rank === best.rank) {
    const names = fields.filter(({ rank }) => rank === best.rank).map(({ name }) => `--columns ${name}`);
    throw new UsageError(
      `${dataset.name}: several of its fields may hold the objectives. Say which, with ${names.slice(0, 8).join(" or ")}.`,
    );
  }
  const together = withNeighbours(best, context);
  const apart = fields.filter(
    ({ key, parent }) => !(together && parent === best.parent && key in (together.items[0] as Fields)),
  );
  for (const { name } of apart) if (name !== best.name) dataset.otherFields.add(name);
  // As a column of the records that were put together, the field is still there for --columns to find.
  if (!together || best.name !== best.key)
    dataset.field = options.columns?.find((wish) => folded(wish) === folded(best.name));
  dataset.source = best.name;
  return together ?? { items: best.parent[best.key] as unknown[] };
};

/** A list for each column. */
const spreadOverFields: TableLayout = (object, context) => {
  const entries = Object.entries(object);
  const lists = entries.filter((entry): entry is [string, unknown[]] => isFlatList(entry[1]));
  const { alone, options } = context;
  if (lists.length === 0 || hasVector(object, context)) return undefined;
  if (!alone && (lists.length < entries.length || lists.some(([name]) => roleOf(name) === "variable")))
    return undefined;
  if (lists.length < 2 && entries.length > 1) return undefined;
  return { items: options.transpose ? lists.map(([, list]) => list) : byColumn(lists), single: true };
};

const LAYOUTS = [platypus, split, withSchema, numberedSets, recordOfRecords, underField, spreadOverFields];

/** Undefined if the object is itself one row. */
export function rowsIn(object: Fields, context: Context): Rows | undefined {
  for (const layout of LAYOUTS) {
    const rows = layout(object, context);
    if (rows) return rows;
  }
  return undefined;
}
