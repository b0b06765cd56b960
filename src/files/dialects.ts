import type { Sense } from "../../spec/vector.ts";
import { folded, type Preview } from "./columns.ts";

/** What a known program's file says about itself. Columns count from 0. */
export interface Dialect {
  readonly columns?: readonly number[];
  readonly senses?: readonly Sense[];
  /** Optuna: the columns that say whether a trial finished, and which it was. */
  readonly trials?: { readonly state: number; readonly number: number };
  /** Each set is a run of its own. */
  readonly runs?: boolean;
}

const span = (first: number, length: number) => Array.from({ length }, (_, k) => first + k);

function moeaFramework(comments: string, { width }: Preview): Dialect | undefined {
  const field = (name: string) =>
    Number(new RegExp(String.raw`^#\s*(?:NumberOf)?${name}\s*=\s*(\d+)`, "im").exec(comments)?.[1]);
  const [variables, objectives, constraints] = [
    field("Variables") || 0,
    field("Objectives"),
    field("Constraints") || 0,
  ];
  if (!(objectives > 0 && objectives <= width)) return undefined;
  // The variables are optional, and only version 5 writes the constraints.
  const first =
    width >= variables + objectives && width !== objectives + constraints
      ? variables
      : width === variables + objectives
        ? variables
        : 0;
  const senses = span(1, objectives).map(
    (k) => new RegExp(String.raw`^#\s*Objective\.${k}\.Definition\s*=\s*\S*?(Min|Max)imize`, "im").exec(comments)?.[1],
  );
  return {
    columns: span(first, objectives),
    senses: senses.every(Boolean) ? senses.map((sense) => sense?.toLowerCase() as Sense) : undefined,
  };
}

function coco(comments: string, { width }: Preview): Dialect | undefined {
  const objectives = Number(/^%\s*function eval\w*(?: number)?\s*\|\s*(\d+) objectives/im.exec(comments)?.[1]);
  return objectives < width ? { columns: span(1, objectives), runs: true } : undefined;
}

function optuna(_: string, { names = [] }: Preview): Dialect | undefined {
  const lower = names.map(folded);
  const columns = lower.flatMap((name, column) => (/^value(?:s_.+)?$/.test(name) ? [column] : []));
  if (columns.every((column) => /_\d+$/.test(lower[column])))
    columns.sort((a, b) => Number(lower[a].slice(7)) - Number(lower[b].slice(7)));
  const trials = { state: lower.indexOf("state"), number: lower.indexOf("number") };
  return columns.length > 0 && trials.state >= 0 && trials.number >= 0 ? { columns, trials } : undefined;
}

const DIALECTS = [moeaFramework, coco, optuna];

/** `comments` are those above the first row. */
export function dialectOf(comments: readonly string[], preview: Preview): Dialect {
  const text = comments.map((comment) => comment.trim()).join("\n");
  return DIALECTS.map((recognise) => recognise(text, preview)).find(Boolean) ?? {};
}
