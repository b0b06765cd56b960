// A recipe, as the JavaScript that the subject's author would have written.
import { type Config, forSubject } from "../../../spec/case.ts";
import { mixSeeds } from "../../../spec/random.ts";
import { type Call, FIRST_PAYLOAD, type Form, type Recipe } from "../../../spec/reading.ts";
import { type Atom, settingValue, uses } from "../forms.ts";
import type { Root } from "../language.ts";
import type { Outline } from "../outline.ts";
import { type Calling, indented, Names, wordSet } from "../syntax.ts";
import { literal, object, property } from "./literals.ts";

const RESERVED =
  wordSet(`arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof var void while with yield
  Array Map Math Object Set String assert beats entries exported k seeded`);
const BEATS = "const beats = (a, b) => a.every((x, i) => x <= b[i]) && a.some((x, i) => x < b[i]);";
/** The numbers of spec/random.ts, which stored counterexamples depend on. */
const SEEDED = `const seeded = (state) => () => {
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

/** In what it writes, `point` is one sample, and `k` its place among the points of the step. */
class FormWriter {
  readonly names: Names;
  readonly helpers = new Set<string>();
  private readonly config: Config;
  private readonly label: string;
  private readonly exploring: boolean;
  private readonly vector: string;

  constructor(config: Config, outline: Outline, label: string, exploring: boolean) {
    this.names = new Names(outline, RESERVED);
    this.config = config;
    this.label = label;
    this.exploring = exploring;
    this.vector = config.constraints ? "point.slice(0, -1)" : "[...point]";
  }

  arguments({ arguments: forms }: Call): string {
    return forms.map((form) => this.form(form, [])).join(", ");
  }

  private form(form: Form, path: readonly string[]): string {
    const { config } = this;
    switch (form.is) {
      case "vector":
        return this.noted(this.vector, path);
      case "each": {
        const item = this.form(form.of, path);
        if (form.as === "mapping") return `new Map(points.map((point, k) => [${this.label}, ${item}]))`;
        const parameters = uses(form.of, "payload", "payload as text") ? "point, k" : "point";
        return `points.map((${parameters}) => ${item.startsWith("{") ? `(${item})` : item})`;
      }
      case "columns":
        return `${literal(settingValue("indices", config))}.map((i) => points.map((point) => point[i]))`;
      case "group":
        return `[${form.items.map((item) => this.form(item, path)).join(", ")}]`;
      case "object":
        return this.noted(this.fields(form.fields, path), path);
      case "record":
        return this.fields(form.fields, path);
      case "instance":
        return `Object.assign(new ${this.names.nearbyClass(form.of)}(${this.arguments(form.made)}), ${this.fields(form.fields, path)})`;
      case "constant":
        return literal(form.value);
      case "setting":
        return literal(settingValue(form.name, config));
      case "objective":
        return `point[${form.index}]`;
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
    const { constraints, capacity, seed } = this.config;
    if (atom === "random") this.helpers.add(SEEDED);
    if (atom === "dominance" || atom === "dominates method") this.helpers.add(BEATS);
    return {
      payload: this.label,
      "payload as text": `String(${this.label})`,
      infeasibility: constraints ? "point.at(-1)" : "0",
      feasibility: constraints ? "point.at(-1) === 0" : "true",
      size: capacity === null ? "points.length" : `Math.min(${capacity}, points.length)`,
      count: "points.length",
      kept: "archive",
      config: literal(forSubject(this.config)),
      random: `seeded(${mixSeeds(seed, 0) | 0})`,
      identity: "(value) => value",
      dominance: "beats",
      "dominates method": `Object.assign((other) => beats(${this.vector}, other.dominates.point), { point })`,
      "numpy random": "undefined",
      nothing: "undefined",
    }[atom];
  }
}

export function writeCall(recipe: Recipe, root: Root, config: Config, outline: Outline): Calling {
  const { make, call, singly, holds } = recipe;
  const counts = holds && uses(recipe, "payload", "payload as text", "mapping");
  const writer = new FormWriter(config, outline, `${counts ? "first" : FIRST_PAYLOAD} + k`, root === "all");
  const subject = `${outline.isClass ? "new" : "await"} ${outline.path.slice(1).reduce(property, writer.names.subject())}`;
  const keepsArguments = root === "all" || root === ".arguments";
  const invoking = (result: string, callee: string, given: Call) =>
    keepsArguments && given === (call ?? make)
      ? [`given = [${writer.arguments(given)}];`, `${result} = ${callee}(...given);`]
      : [`${result} = ${callee}(${writer.arguments(given)});`];

  const method = call?.method ? `await ${property("archive", call.method)}` : subject;
  const calls = call ? invoking("answer", method, call) : [];
  // A function of the archive either returns the next one, or changes it in place.
  if (holds && !make) calls.push("if (Array.isArray(answer) || answer instanceof Set) archive = answer;");
  const body = [
    `let ${["answer", ...(keepsArguments ? ["given"] : []), ...(!holds && (make ?? root === "all") ? ["archive"] : [])].join(", ")};`,
    ...(counts
      ? [`const first = ${FIRST_PAYLOAD} + offered.length;`, "for (const point of points) offered.push(point);"]
      : []),
    ...(make && !holds ? invoking("archive", subject, make) : []),
    ...(singly ? ["for (const [k, point] of points.entries()) {", ...indented(calls, 2), "}"] : calls),
    `return ${ROOTS[root]};`,
  ];
  const held = make && holds ? `const archive = ${subject}(${writer.arguments(make)});` : "let archive = [];";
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
