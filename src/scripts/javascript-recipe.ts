// A reading, as the JavaScript that its author would have written.
import type { Config } from "../../spec/case.ts";
import {
  type Answer,
  type Call,
  FIRST_PAYLOAD,
  type Form,
  type Members,
  type Path,
  type Recipe,
} from "../../spec/reading.ts";
import { uses, withSettings } from "../subjects/forms.ts";
import { scriptKey, scriptValue } from "./javascript.ts";
import { type Calling, identifier, indented, Unprintable } from "./program.ts";

/** In what it prints, `point` is one sample, and `k` its place among the points of the step. */
function formText(form: Form, config: Config, label: string, classes: Set<string>): string {
  const inner = (one: Form) => formText(one, config, label, classes);
  const fields = (forms: Readonly<Record<string, Form>>) =>
    `{ ${Object.entries(forms)
      .map(([name, one]) => `${scriptKey(name)}: ${inner(one)}`)
      .join(", ")} }`;
  const { constraints, capacity } = config;
  switch (form.is) {
    case "vector":
      return constraints ? "point.slice(0, -1)" : "[...point]";
    case "each": {
      const parameters = form.as === "mapping" || uses(form.of, "payload", "payload as text") ? "point, k" : "point";
      if (form.as === "mapping") return `new Map(points.map((${parameters}) => [${label}, ${inner(form.of)}]))`;
      return `points.map((${parameters}) => ${"fields" in form.of ? `(${inner(form.of)})` : inner(form.of)})`;
    }
    case "columns":
      return `${scriptValue(config.sense.map((_, i) => i))}.map((i) => points.map((point) => point[i]))`;
    case "group":
      return `[${form.items.map(inner).join(", ")}]`;
    case "object":
    case "record":
      return fields(form.fields);
    case "instance":
      classes.add(identifier(form.of));
      return `Object.assign(new ${form.of}(${form.made.arguments.map(inner).join(", ")}), ${fields(form.fields)})`;
    case "constant":
      return scriptValue(form.value);
    case "objective":
      return `point[${form.index}]`;
    default: {
      const atoms: Partial<Record<Form["is"], string>> = {
        payload: label,
        "payload as text": `String(${label})`,
        infeasibility: constraints ? "point.at(-1)" : "0",
        feasibility: constraints ? "point.at(-1) === 0" : "true",
        size: capacity === null ? "points.length" : `Math.min(${capacity}, points.length)`,
        count: "points.length",
        kept: "archive",
        config: scriptValue(config),
        random: "Math.random",
        identity: "(value) => value",
        dominance: "(a, b) => a.every((x, i) => x <= b[i]) && a.some((x, i) => x < b[i])",
        nothing: "undefined",
      };
      const text = atoms[form.is];
      if (text === undefined) throw new Unprintable(form.is);
      return text;
    }
  }
}

function along(start: string, path: Path): string {
  return path.reduce((text: string, step) => {
    if (typeof step === "number") return `${text}[${step}]`;
    if (step.startsWith(".")) return `${text}.${identifier(step.slice(1))}`;
    if (step.endsWith("()")) return `${text}.${identifier(step.slice(0, -2))}()`;
    return step === "#items" ? text : `${text}.${identifier(step.slice(1))}()`;
  }, start);
}

const ROOTS: Record<string, string> = { ".self": "archive", ".returned": "answer", ".arguments": "given" };
const place = ([root, ...rest]: Path) => along(ROOTS[String(root)], rest);

function pointOf({ vector, payload }: Members, known: string): string {
  if (vector.length === 0) return `${known}[${along("one", payload?.value ?? [])} - ${FIRST_PAYLOAD}]`;
  const values = vector.map(({ value }) => along("one", value));
  return values.length === 1 ? `Array.from(${values[0]})` : `[${values.join(", ")}]`;
}

/** A reading does not say all about the answer's form, so there may be several ways to read it, of which one works. */
function answerLines(answer: Answer, known: string): string[][] {
  if (answer.is === "members") {
    const { vector, payload } = answer.members;
    if (new Set(vector.map(({ at }) => place(at))).size <= 1)
      return [
        [
          `members = Array.from(${place((vector.at(0) ?? payload)?.at ?? [])}, (one) => ${pointOf(answer.members, known)});`,
        ],
      ];
    const row = vector.map(({ at, value }) => along(`${place(at)}[k]`, value));
    return [[`members = Array.from(${place(vector[0].at)}, (_, k) => [${row.join(", ")}]);`]];
  }
  const at = place(answer.at);
  const byFlag = (keeps: boolean) => [`members = points.filter((_, k) => ${keeps ? "" : "!"}${at}[k]);`];
  if (answer.is === "flags") return [byFlag(!answer.inverted)];
  if (answer.is === "survivors" && answer.inverted) {
    const leftOut = (test: string) => [
      `members = points.filter((point, k) => !Array.from(${at}, String).includes(String(${test})));`,
    ];
    return [byFlag(false), leftOut("k"), leftOut("point")];
  }
  if (answer.is === "survivors")
    return [
      [`members = Array.from(${at}, (one) => [...one]);`],
      [`members = Array.from(${at}, (k) => points[k]);`],
      byFlag(true),
    ];
  const item = answer.item && pointOf(answer.item.payload ? { ...answer.item, vector: [] } : answer.item, "points");
  const byRank = (pairs: string) => [
    `const ranked = ${pairs};`,
    "const ranks = ranked.map(([, rank]) => rank);",
    "const first = Math.min(...ranks);",
    "fronts = Array.from({ length: Math.max(...ranks) - first + 1 }, (_, k) => ranked.filter(([, rank]) => rank === first + k).map(([point]) => point));",
  ];
  if (answer.rank)
    return [byRank(`Array.from(${at}, (one, k) => [${item ?? "points[k]"}, ${along("one", answer.rank)}])`)];
  const entries = item ? [item] : ["points[one]", "[...one]", `points[one - ${FIRST_PAYLOAD}]`];
  return [
    ...(item ? [] : [byRank(`Array.from(${at}, (rank, k) => [points[k], rank])`)]),
    ...[`Object.values(${at})`, `[...${at}.values()]`].flatMap((fronts) =>
      entries.map((entry) => [
        `fronts = ${fronts}.map((front) => Array.from(front, (one) => ${entry})).filter((front) => front.length > 0);`,
      ]),
    ),
    ...[at, `Object.entries(${at})`].flatMap((pairs) =>
      entries.map((entry) => byRank(`Array.from(${pairs}, ([one, rank]) => [${entry}, rank])`)),
    ),
  ];
}

export interface ScriptTarget {
  /** What is called, or with `new` in front, what is made. */
  readonly callee: string;
  /** The lines that bring in the subject, and these classes beside it. */
  readonly importing: (classes: readonly string[]) => string[];
}

export function scriptCallings(
  stored: Recipe,
  answer: Answer,
  config: Config,
  { callee, importing }: ScriptTarget,
): Calling[] {
  const { make, call, singly, holds } = withSettings(stored, config);
  const labelled = holds === true && uses(stored, "payload", "payload as text");
  const classes = new Set<string>();
  const label = `${FIRST_PAYLOAD}${labelled ? " + offered.length" : ""} + k`;
  const given = ({ arguments: forms }: Call) => forms.map((form) => formText(form, config, label, classes)).join(", ");
  const making = make ? [`const archive = await ${callee}(${given(make)});`] : holds ? ["let archive = [];"] : [];
  const method = make ? `archive${call?.method ? `.${identifier(call.method)}` : ""}` : callee;
  const readsArguments = JSON.stringify(answer).includes('".arguments"');
  const invoking = !call
    ? []
    : readsArguments
      ? [`const given = [${given(call)}];`, `await ${method}(...given);`]
      : [`answer = await ${method}(${given(call)});`];
  const calls = [
    ...invoking,
    ...(holds && !make ? ["if (Array.isArray(answer) || answer instanceof Set) archive = answer;"] : []),
  ];
  const step = [
    ...(holds ? [] : making),
    "let answer;",
    ...(singly ? ["for (const [k, point] of points.entries()) {", ...indented(calls, 2), "}"] : calls),
    ...(labelled ? ["offered.push(...points);"] : []),
  ];
  const setUp = [...(holds ? making : []), ...(labelled ? ["const offered = [];"] : [])];
  const pooled = !holds && answer.is !== "fronts";
  return answerLines(answer, holds ? "offered" : "points").map((lines) => ({
    imports: importing([...classes]),
    setUp,
    step: [...step, ...lines],
    pooled,
  }));
}
