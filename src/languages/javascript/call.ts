// A recipe, as the JavaScript that the subject's author would have written.
import { type Call, FIRST_PAYLOAD, type Form, type Part, type Recipe } from "../../../calling/reading.ts";
import type { Config } from "../../../spec/case.ts";
import { type Atom, keptLists, pathOfSelf, settingValue, uses } from "../forms.ts";
import type { Root } from "../language.ts";
import type { Outline } from "../outline.ts";
import { type Calling, indented, Names, wordSet } from "../syntax.ts";
import { variableFor } from "../variables.ts";
import { literal, object, property } from "./literals.ts";

export const RESERVED =
  wordSet(`arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof var void while with yield
  Array Map Math Object Set String assert beats entries exported k seeded staged`);
const BEATS = "const beats = (a, b) => a.every((x, i) => x <= b[i]) && a.some((x, i) => x < b[i]);";
/** The numbers of base/random.ts, which stored counterexamples depend on. */
export const SEEDED = `const seeded = (state) => () => {
  state = (state + 0x9e3779b9) | 0;
  const x = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  const y = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return ((y ^ (y >>> 16)) >>> 0) / 2 ** 32;
};`;
const ROOTS: Record<Root, string> = {
  ".returned": "answer",
  ".self": "archive",
  ".arguments": "given",
  all: "[archive, answer, given]",
};

/** The expressions for one sample, for its place among the samples, and for all the samples. */
const WHOLE = { point: "point", k: "k", points: "points" };
const PARTS: Record<Part, typeof WHOLE> = {
  first: { ...WHOLE, point: "points[0]", k: "0" },
  second: { ...WHOLE, point: "points[1]", k: "1" },
  reference: { ...WHOLE, point: "references[0]", k: "0" },
  references: { ...WHOLE, points: "references" },
};

class FormWriter {
  readonly names: Names;
  readonly helpers = new Set<string>();
  private readonly config: Config;
  private readonly firstLabel: string;
  private earlier: string | undefined;
  private readonly exploring: boolean;
  private variables = WHOLE;

  constructor(config: Config, outline: Outline, firstLabel: string, exploring: boolean) {
    this.names = new Names(outline, RESERVED);
    this.config = config;
    this.firstLabel = firstLabel;
    this.exploring = exploring;
  }

  /** Each population goes through this function first. */
  stage(name: string): void {
    this.earlier = this.names.nearbyFunction(name);
    this.helpers.add(`const staged = (population) => (${this.earlier}(population), population);`);
  }

  private get label(): string {
    return `${this.firstLabel} + ${this.variables.k}`;
  }

  private get vector(): string {
    const { point } = this.variables;
    return this.config.constraints ? `${point}.slice(0, -1)` : `[...${point}]`;
  }

  arguments({ arguments: forms }: Call): string {
    return forms.map((form) => this.form(form, [])).join(", ");
  }

  form(form: Form, path: readonly string[]): string {
    const { config } = this;
    const { point, points } = this.variables;
    switch (form.is) {
      case "vector":
        return this.noted(this.vector, path);
      case "each": {
        const item = this.form(form.of, []);
        if (form.as === "mapping") return `new Map(${points}.map((point, k) => [${this.label}, ${item}]))`;
        const parameters = uses(form.of, "payload", "payload as text", "position") ? "point, k" : "point";
        const all = `${points}.map((${parameters}) => ${item.startsWith("{") ? `(${item})` : item})`;
        return this.earlier && "fields" in form.of ? `staged(${all})` : all;
      }
      case "columns":
        return `indices.map((i) => ${points}.map((point) => point[i]))`;
      case "part": {
        this.variables = PARTS[form.part];
        const text = this.form(form.of, []);
        this.variables = WHOLE;
        return text;
      }
      case "kept list":
        return `archive[${form.index}]`;
      case "group":
        return `[${form.items.map((item) => this.form(item, path)).join(", ")}]`;
      case "object":
        return this.noted(this.fields(form.fields, path), path);
      case "record":
        return this.fields(form.fields, path);
      case "instance": {
        const kind = this.names.nearbyClass(form.of);
        const fields = this.fields(form.fields, path);
        if (form.made) return `Object.assign(new ${kind}(${this.arguments(form.made)}), ${fields})`;
        return this.noted(`Object.assign(Object.create(${kind}.prototype), ${fields})`, path);
      }
      case "constant":
        return literal(form.value);
      case "setting":
        return Array.isArray(settingValue(form.name, config))
          ? `[...${variableFor(form.name)}]`
          : variableFor(form.name);
      case "objective":
        return `${point}[${form.index}]`;
      default:
        return this.atom(form.is);
    }
  }

  private fields(forms: Readonly<Record<string, Form>>, path: readonly string[]): string {
    return object(Object.entries(forms).map(([name, form]) => [name, this.form(form, [...path, name])]));
  }

  private noted(text: string, path: readonly string[]): string {
    return this.exploring ? `noting(${text}, ${literal(path)})` : text;
  }

  private atom(atom: Atom): string {
    const { constraints, capacity } = this.config;
    const { point, k } = this.variables;
    if (atom === "random") this.helpers.add(SEEDED);
    if (atom === "dominance" || atom === "dominates method") this.helpers.add(BEATS);
    return {
      payload: this.label,
      "payload as text": `String(${this.label})`,
      position: k,
      "first rank": "0",
      infeasibility: constraints ? `${point}.at(-1)` : "0",
      feasibility: constraints ? `${point}.at(-1) === 0` : "true",
      size: capacity === null ? "points.length" : "Math.min(capacity, points.length)",
      count: "points.length",
      kept: "archive",
      config: "structuredClone(config)",
      random: "seeded(random_state)",
      identity: "(value) => value",
      dominance: "beats",
      "dominates method": `Object.assign((other) => beats(${this.vector}, other.dominates.point), { point: ${point} })`,
      "numpy random": "undefined",
      nothing: "undefined",
    }[atom];
  }
}

export function writeCall(recipe: Recipe, root: Root, config: Config, outline: Outline): Calling {
  const { make, self, call, singly, holds } = recipe;
  const counts = holds && uses(recipe, "payload", "payload as text", "mapping");
  const writer = new FormWriter(config, outline, String(counts ? "first" : FIRST_PAYLOAD), root === "all");
  if (recipe.earlier) writer.stage(recipe.earlier);
  const subject = `${outline.isClass ? "new" : "await"} ${outline.path.slice(1).reduce(property, writer.names.subject())}`;
  const keepsArguments = root === "all" || root === ".arguments" || config.manner === "twice";
  const times = config.manner === "twice" ? 2 : 1;
  const invoking = (result: string, callee: string, given: Call) =>
    keepsArguments && given === (call ?? make)
      ? [
          `given = [${writer.arguments(given)}];`,
          ...Array.from({ length: times }, () => `${result} = ${callee}(...given);`),
        ]
      : [`${result} = ${callee}(${writer.arguments(given)});`];

  const method = call?.method ? `await ${property("archive", call.method)}` : subject;
  const calls = call ? invoking("answer", method, call) : [];
  // A function of the archive either returns the next one, or changes it in place.
  if (holds && !make) calls.push("if (Array.isArray(answer) || answer instanceof Set) archive = answer;");
  const lists = keptLists(recipe).map(() => "[]");
  const body = [
    `let ${["answer", ...(keepsArguments ? ["given"] : []), ...(!holds && (make ?? self ?? root === "all") ? ["archive"] : [])].join(", ")};`,
    ...(counts
      ? [`const first = ${FIRST_PAYLOAD} + offered.length;`, "for (const point of points) offered.push(point);"]
      : []),
    ...(make && !holds ? invoking("archive", subject, make) : []),
    ...(self ? [`archive = ${writer.form(self, pathOfSelf(self))};`] : []),
    ...(singly ? ["for (const [k, point] of points.entries()) {", ...indented(calls, 2), "}"] : calls),
    `return ${ROOTS[root]};`,
  ];
  const held =
    make && holds ? `const archive = ${subject}(${writer.arguments(make)});` : `let archive = [${lists.join(", ")}];`;
  return {
    imports: [],
    setUp: [
      ...[...writer.helpers].flatMap((helper) => helper.split("\n")),
      ...(holds ? [held] : []),
      ...(counts ? ["const offered = [];"] : []),
    ],
    call: ["async function call(points) {", ...indented(body, 2), "}"],
    names: writer.names.used,
  };
}
