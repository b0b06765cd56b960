import type { Sense } from "../../spec/vector.ts";
import type { PlatypusProblem } from "./builder.ts";
import { comparison, type Constraint, FEASIBLE_WHEN, type Rule, unknownSide } from "./feasibility.ts";
import { folded } from "./names.ts";
import { listsIn, type Preview, span } from "./preview.ts";

/** What a known program's file says about itself. Columns count from 0. */
export interface Dialect {
  readonly title?: string;
  readonly columns?: readonly number[];
  readonly constraints?: readonly Constraint[];
  /** What the other columns are. */
  readonly rest?: string;
  readonly senses?: readonly Sense[];
  /** Optuna: the columns that say whether a trial finished, and which it was. */
  readonly trials?: { readonly state: number; readonly number: number };
  /** Each set is a run of its own. */
  readonly runs?: boolean;
  /** A row may end after its objectives. */
  readonly ragged?: boolean;
  /** Its rows may begin with variables, and it does not say how many. */
  readonly startsWithVariables?: boolean;
  /** The rows do not fit what the header says. */
  readonly misfit?: string;
}

function countIn(comments: string, noun: string): number | undefined {
  const found = new RegExp(String.raw`^#\s*(?:Number ?Of ?)?${noun}\s*[=:]\s*(\d+)\s*$`, "im").exec(comments);
  return found ? Number(found[1]) : undefined;
}

function definitionIn(comments: string, noun: string, k: number): string | undefined {
  return new RegExp(String.raw`^#\s*${noun}\.${k + 1}\.Definition\s*=\s*(.*)`, "im").exec(comments)?.[1];
}

const MOEA_OPERATORS = new Map([
  ["LessThanOrEqual", "<="],
  ["GreaterThanOrEqual", ">="],
  ["LessThan", "<"],
  ["GreaterThan", ">"],
  ["Equal", "=="],
  ["NotEqual", "!="],
]);

/** Such as LessThanOrEqual(0.0,1.0E-10) or Between("weight",1.0,2.0,1.0E-10); the last number is a tolerance. */
function moeaRule(definition: string): Rule {
  const [, kind = "", given = ""] = /(\w+)\((.*)\)/.exec(definition) ?? [];
  const numbers = given.replace(/^.*",/, "").split(",").map(Number);
  if (kind !== "Between" && kind !== "Outside")
    return comparison(MOEA_OPERATORS.get(kind) ?? "", numbers[0], numbers[1]) ?? (() => undefined);
  const [lower, upper, tolerance = 0] = numbers;
  const beyond = (value: number) => Math.max(lower - value, value - upper);
  return kind === "Between"
    ? (value) => (beyond(value) > tolerance ? beyond(value) : 0)
    : (value) => Math.max(0, -beyond(value));
}

/** MOEA Framework and Borg: variables, objectives, constraints. Either end may be left out. */
function counted(comments: string, { width }: Preview): Dialect | undefined {
  const objectives = countIn(comments, "Objectives");
  if (!objectives) return undefined;
  const [variables = 0, declared = 0] = [countIn(comments, "Variables"), countIn(comments, "Constraints")];
  const borg = /^#\s*BORG\b|^#\s*Number of objectives/im.test(comments);
  const title = borg ? "Borg results" : "MOEA Framework results";
  // Borg never leaves out the variables, nor MOEA Framework the constraints that it declares.
  const [noVariables, noConstraints] = [
    [0, declared],
    [variables, 0],
  ];
  const layouts = [
    [variables, declared],
    ...(borg ? [noConstraints, noVariables] : [noVariables, noConstraints]),
    [0, 0],
  ];
  const layout = layouts.find(([before, after]) => before + objectives + after === width);
  if (!layout) {
    const counts = `${variables} variables, ${objectives} objectives and ${declared} constraints`;
    return { title, misfit: `its header gives ${counts}, and its rows have ${width} columns` };
  }
  const [first, constraints] = layout;
  const senses = span(0, objectives).map(
    (k) => /(Min|Max)imize/.exec(definitionIn(comments, "Objective", k) ?? "")?.[1],
  );
  const ruleOf = (k: number) => {
    const definition = definitionIn(comments, "Constraint", k);
    return definition === undefined ? FEASIBLE_WHEN.eq : moeaRule(definition);
  };
  return {
    title,
    columns: span(first, objectives),
    constraints: span(0, constraints).map((k) => ({ column: first + objectives + k, rule: ruleOf(k) })),
    rest: "variables",
    senses: senses.every(Boolean) ? senses.map((sense) => sense?.toLowerCase() as Sense) : undefined,
  };
}

/** Deb's C code: objectives, constraints, variables, bits, and then the violation, the rank and the crowding distance. */
function nsga2(comments: string, { width }: Preview): Dialect | undefined {
  const counts = ["objectives", "constraints", "real_var", "bits of bin_var"].map((noun) =>
    Number(new RegExp(`# of ${noun} = (\\d+)`).exec(comments)?.[1]),
  );
  if (counts.some(Number.isNaN)) return undefined;
  const [title, violation] = ["results of Deb's NSGA-II", counts.reduce((sum, count) => sum + count)];
  if (width !== violation + 3)
    return { title, misfit: `its header gives ${violation + 3} columns, and its rows have ${width}` };
  return {
    title,
    columns: span(0, counts[0]),
    constraints: counts[1] > 0 ? [{ column: violation, rule: FEASIBLE_WHEN.ge }] : [],
    rest: "variables, ranks and crowding",
    senses: span(0, counts[0]).map(() => "min"),
  };
}

function coco(comments: string, { width }: Preview): Dialect | undefined {
  const stated = /^%\s*function eval\w*(?: number)?\s*\|\s*(\d+) objectives/im.exec(comments)?.[1];
  // Merged archives keep only the instance, and COCO's archives are all of two objectives.
  const objectives = stated ? Number(stated) : /^%\s*instance\s*=\s*\d/im.test(comments) ? 2 : Infinity;
  if (objectives >= width) return undefined;
  return {
    title: "a COCO archive",
    columns: span(1, objectives),
    rest: "evaluation counts and variables",
    runs: true,
    ragged: true,
  };
}

function runtime(comments: string): Dialect | undefined {
  return /^\/\/\s*NFE\s*=/im.test(comments) ? { title: "a runtime file", startsWithVariables: true } : undefined;
}

function optuna(_: string, { names = [] }: Preview): Dialect | undefined {
  const lower = names.map(folded);
  const where = (pattern: RegExp) => span(0, lower.length).filter((column) => pattern.test(lower[column]));
  const columns = where(/^value(?:s_.+)?$/);
  if (columns.every((column) => /_\d+$/.test(lower[column])))
    columns.sort((a, b) => Number(lower[a].slice(7)) - Number(lower[b].slice(7)));
  const declared = where(/^system_attrs_constraints(?::.*)?$/);
  const constraints = declared.map((column) => ({ column, rule: FEASIBLE_WHEN.le, optional: true }));
  const trials = { state: lower.indexOf("state"), number: lower.indexOf("number") };
  const complete = trials.state >= 0 && trials.number >= 0;
  if (columns.length === 0 || (!complete && declared.length === 0)) return undefined;
  return {
    title: "an Optuna study",
    columns,
    constraints,
    rest: "Optuna's other fields",
    trials: complete ? trials : undefined,
  };
}

const DIALECTS = [counted, nsga2, coco, optuna, runtime];

/** Whether the comments are the header of a program that puts blanks between cells, whatever a cell holds. */
export function declaresLayout(comments: readonly string[]): boolean {
  const text = comments.map((comment) => comment.trim()).join("\n");
  return countIn(text, "Objectives") !== undefined && /^#\s*(?:Problem|Version|BORG|Variables|Number)/im.test(text);
}

/** `comments` are those above the first row. */
export function dialectOf(comments: readonly string[], preview: Preview): Dialect {
  const text = comments.map((comment) => comment.trim()).join("\n");
  return DIALECTS.map((recognise) => recognise(text, preview)).find(Boolean) ?? {};
}

export function platypus({ directions, constraints }: PlatypusProblem, preview: Preview): Dialect {
  const [objectives, column] = ["objectives", "constraints"].map((name) => preview.names?.indexOf(name) ?? -1);
  const rules = [constraints].flat().map((written): Rule => {
    const [, operator = "", bound] = /^([<>=!]+)\s*(\S+)$/.exec(String(written)) ?? [];
    return comparison(operator, Number(bound)) ?? unknownSide();
  });
  const senseOf = (direction: unknown): Sense => (direction === 1 || /^max/i.test(String(direction)) ? "max" : "min");
  return {
    title: "Platypus results",
    columns: objectives < 0 ? undefined : [objectives],
    constraints: listsIn(preview, column) ? [{ column, rule: (value, k) => rules.at(k)?.(value, k) }] : [],
    senses: Array.isArray(directions) ? directions.map(senseOf) : undefined,
  };
}
