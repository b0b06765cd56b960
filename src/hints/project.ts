// The other functions of the subject's project, as far as their text shows them. These are hints for a user or a trial.
import { existsSync, readFileSync } from "node:fs";
import { dirname, extname, join, relative, resolve } from "node:path";
import { globSync } from "tinyglobby";
import type { Outline } from "../languages/outline.ts";
import type { Host } from "../subjects/subject.ts";

export interface Routine {
  readonly file: string;
  readonly name: string;
  /** The class that it is a method of. */
  readonly owner?: string;
  /** Those that must be given, without `self`. */
  readonly required: readonly string[];
  readonly optional: readonly string[];
  readonly body: string;
}

const MOST_FILES = 300;
const MOST_TEXT = 300_000;
const IGNORED = ["**/{node_modules,site-packages,venv,build,dist,test,tests,paretocheck-report}/**"];
const PARAMETERS = String.raw`\(((?:[^()]|\([^()]*\))*)\)`;
/** Each has the indent, the name and the parameters. */
const HEADS = [
  String.raw`([ \t]*)(?:async )?def (\w+)\s*${PARAMETERS}`,
  String.raw`([ \t]*)(?:export |default |async )*function\*?\s+(?:[^=(\n]*=\s*)?([\w$]+)\s*${PARAMETERS}`,
  String.raw`([ \t]*)([\w.]+)\s*(?:<-|=)\s*function\s*${PARAMETERS}`,
  String.raw`([ \t]+)(?:async |static )*(?!if\b|for\b|while\b|switch\b|catch\b)([\w$]+)${PARAMETERS}(?=[^;\n]*\{\s*$)`,
  String.raw`()(?:export |default )*class (\w+)`,
].map((head) => new RegExp(`^${head}`, "gm"));
const ALGORITHM =
  /nsga|spea|moea|mo_?(?:pso|de|ga|sa|abc|gwo)|paes|pesa|sms_?emoa|ibea|rvea|genetic|evol|optimi[sz]|^(?:ga|pso|de)$/i;
const STARTS_A_RUN =
  /^(?:run\w*|solve|start|execute|main|fit|train|search|opt|done|evolve|(?:minimi|optimi)[sz]e|__call__)$/i;
const LOOPS_OVER_GENERATIONS =
  /\b(?:for|while)\b.*(?:gen(?!e\b|es\b)|iter(?!rows|tools|able)|max_?it|epoch|cycle|evaluations)/i;

export function routinesIn(file: string): Routine[] {
  const text = readFileSync(file, "utf8").slice(0, MOST_TEXT);
  const heads = HEADS.flatMap((pattern) => [...text.matchAll(pattern)]).toSorted((a, b) => a.index - b.index);
  const routines: Routine[] = [];
  let owner: string | undefined;
  for (const [k, { index, 1: indent, 2: name, 3: listed }] of heads.entries()) {
    if (indent === "") owner = listed === undefined ? name : undefined;
    if (listed === undefined || (indent !== "" && !owner)) continue;
    const next = heads.slice(k + 1).find((other) => other[1].length <= indent.length);
    const whole = text.slice(index, next?.index);
    const body = extname(file) === ".py" ? whole.split(/\n(?=[a-zA-Z_])/)[0] : whole;
    const parts = listed.replaceAll(/#.*|\[[^\]]*\]|\([^)]*\)/g, "").split(",");
    const named = (isOptional: boolean) =>
      parts.flatMap((part) =>
        part.includes("=") === isOptional ? (/^\s*(?!self\b|cls\b)([\w$][\w$.]*)/.exec(part)?.[1] ?? []) : [],
      );
    routines.push({ file, name, owner, required: named(false), optional: named(true), body });
  }
  return routines;
}

/** The project is the current folder if the file is in there, and otherwise the file's own package. */
export function routinesAround(source: string): Routine[] {
  const file = resolve(source);
  if (!existsSync(file)) return [];
  let root = relative(".", file).startsWith("..") ? dirname(file) : resolve(".");
  while (existsSync(join(root, "__init__.py"))) root = dirname(root);
  const others = globSync(`**/*${extname(file)}`, {
    cwd: root,
    absolute: true,
    ignore: IGNORED,
    deep: 5,
    followSymbolicLinks: false,
  });
  return [...new Set([file, ...others.toSorted().slice(0, MOST_FILES)])].flatMap(routinesIn);
}

/** The functions that go over solutions, and set this field on them. */
export function writersOf(field: string, routines: readonly Routine[]): Routine[] {
  if (!/^\w+$/.test(field)) return [];
  const sets = new RegExp(String.raw`(?<!\bself|\bthis)(?:[.$]${field}|\[["']${field}["']\])\s*(?:\+?=(?!=)|<-)`);
  return routines.filter(({ body }) => sets.test(body) && /\bfor\b|forEach/.test(body));
}

/** Of the methods of an optimiser, the one that runs it. */
export function runnerAmong(methods: readonly Routine[]): Routine | undefined {
  const loops = ({ body }: Routine) => LOOPS_OVER_GENERATIONS.test(body);
  return methods.find(isEntryPoint) ?? methods.find(({ name }) => STARTS_A_RUN.test(name)) ?? methods.find(loops);
}

/** It runs a whole optimiser. */
export function isEntryPoint({ name, owner, file, body }: Routine): boolean {
  const isNamed =
    ALGORITHM.test(name) || (STARTS_A_RUN.test(name) && ALGORITHM.test(`${owner} ${file.split(/[/\\]/).at(-1)}`));
  return isNamed && !/sort|select|plot|test/i.test(name) && LOOPS_OVER_GENERATIONS.test(body.replace(/^.*/, ""));
}

/** For a field: the one function of the project that sets it, if that takes only a population and the host has it. */
export function stagesOf({ named, outline }: Host): (field: string) => Routine | undefined {
  let routines: Routine[] | undefined;
  return (field) => {
    if (!outline.functions || named.installed) return undefined;
    routines ??= routinesAround(named.source);
    const [writer, ...others] = writersOf(field, routines);
    const isCallable =
      writer && !writer.owner && writer.required.length === 1 && outline.functions.includes(writer.name);
    return isCallable && others.length === 0 && writer.name !== outline.path[0] ? writer : undefined;
  };
}

/** Where the host lists the fields that the code reads, those that an earlier stage reads are added. */
export function withFieldsOfStages(outline: Outline, stageFor: (field: string) => Routine | undefined): Outline {
  if (!outline.fields) return outline;
  const read = outline.fields.flatMap((field) => stageFor(field)?.body.match(/(?<=[\w)\]}][.$])[A-Za-z]\w*/g) ?? []);
  return { ...outline, fields: [...new Set([...outline.fields, ...read])] };
}
