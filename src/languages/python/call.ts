// A recipe, as the Python that the subject's author would have written.
import {
  type Call,
  type Container,
  FIRST_PAYLOAD,
  type Form,
  type Part,
  type Recipe,
  type Setting,
} from "../../../calling/reading.ts";
import type { Config } from "../../../spec/case.ts";
import { type Atom, keptLists, pathOfSelf, settingValue, uses } from "../forms.ts";
import type { Root } from "../language.ts";
import type { Outline } from "../outline.ts";
import { type Calling, indented, Names, wordSet } from "../syntax.ts";
import { variableFor } from "../variables.ts";
import { attribute, dictionary, type Fields, KEYWORDS, keywords, literal } from "./literals.ts";

export const RESERVED = new Set([
  ...KEYWORDS,
  ...wordSet(`all any beats dict enumerate float getattr int isinstance len list max min next np os partial pd print range
    set setattr sorted staged str sys torch tuple vars with_fields zip`),
]);
const LIBRARIES = {
  array: "import numpy as np",
  frame: "import pandas as pd",
  tensor: "import torch",
  namespace: "from types import SimpleNamespace",
  partial: "from functools import partial",
};
const WITH_FIELDS = `def with_fields(solution, **fields):
    for name, value in fields.items():
        setattr(solution, name, value)
    return solution`;
const BEATS = `def beats(mine, other):
    theirs = other.dominates.args[0]
    return all(x <= y for x, y in zip(mine, theirs)) and mine != theirs`;
/** A function of the archive returns the next one, alone or beside a flag, or changes it in place. */
const CARRY_ON = [
  "parts = answer if isinstance(answer, tuple) and len(answer) <= 3 else [answer]",
  'archive = next((part for part in parts if isinstance(part, (list, set)) or getattr(part, "ndim", 0) == 2), archive)',
];
const ROOTS: Record<Root, string> = {
  ".returned": "answer",
  ".self": "archive",
  ".arguments": "given",
  all: "archive, answer, given",
};

/** Libraries draw on the global generators, so a case seeds them. */
export function seeded({ imports, setUp, ...rest }: Calling, usesNumpy: boolean): Calling {
  return {
    ...rest,
    imports: [...new Set(["import random", ...(usesNumpy ? [LIBRARIES.array] : []), ...imports])],
    setUp: ["random.seed(seed)", ...(usesNumpy ? ["np.random.seed(seed % 2**32)"] : []), ...setUp],
  };
}

/** The expressions for one sample, for its payload, and for all the samples. */
interface Variables {
  readonly point: string;
  readonly label: string;
  readonly points: string;
}
const WHOLE: Variables = { point: "point", label: "label", points: "points" };
const PARTS: Record<Part, Variables> = {
  first: { ...WHOLE, point: "points[0]", label: String(FIRST_PAYLOAD) },
  second: { ...WHOLE, point: "points[1]", label: String(FIRST_PAYLOAD + 1) },
  reference: { ...WHOLE, point: "references[0]", label: "0" },
  references: { ...WHOLE, points: "references" },
};

class FormWriter {
  readonly names: Names;
  readonly imports = new Set<string>();
  readonly helpers = new Set<string>();
  private readonly config: Config;
  private readonly exploring: boolean;
  private readonly firstLabel: string | undefined;
  private readonly ownClass: string;
  private variables = WHOLE;
  private earlier: string | undefined;

  /** Without `firstLabel`, samples have no payloads. */
  constructor(config: Config, outline: Outline, firstLabel: string | undefined, exploring: boolean) {
    this.names = new Names(outline, RESERVED);
    this.config = config;
    this.firstLabel = firstLabel;
    this.exploring = exploring;
    this.ownClass = [outline.path[0], ...outline.classes.map(({ name }) => name)].includes("Solution")
      ? "PlainSolution"
      : "Solution";
  }

  /** Each population goes through this function first. */
  stage(name: string): void {
    this.earlier = this.names.nearbyFunction(name);
    this.helpers.add(`def staged(population):\n    ${this.earlier}(population)\n    return population`);
  }

  get loop(): string {
    const { points } = this.variables;
    return this.firstLabel ? `for label, point in enumerate(${points}, ${this.firstLabel})` : `for point in ${points}`;
  }

  private get vector(): string {
    const { point } = this.variables;
    return this.config.constraints ? `${point}[:-1]` : `list(${point})`;
  }

  arguments(
    { arguments: given, keywords: named = {} }: Call,
    path: readonly string[] = [],
  ): { given: string[]; named: Fields } {
    return {
      given: given.map((form) => this.form(form, path)),
      named: Object.entries(named).map(([name, form]) => [name, this.form(form, path)]),
    };
  }

  invocation(callee: string, call: Call): string {
    const { given, named } = this.arguments(call);
    return `${callee}(${[...given, ...keywords(named)].join(", ")})`;
  }

  form(form: Form, path: readonly string[]): string {
    const { constraints, manner } = this.config;
    const { point, points } = this.variables;
    switch (form.is) {
      case "vector":
        return this.contained(form.as, form.as === "list" || constraints ? this.vector : point);
      case "each":
        return this.earlier && "fields" in form.of
          ? `staged(${this.each(form.of, form.as)})`
          : this.each(form.of, form.as);
      case "columns":
        if (manner === "empty") return this.contained(form.as, "[[] for _ in range(objectives)]");
        return this.contained(form.as, `[list(column) for column in zip(*${points})]${constraints ? "[:-1]" : ""}`);
      case "part":
        return this.part(form.part, form.of);
      case "kept list":
        return `archive[${form.index}]`;
      case "group":
        return this.contained(form.as, `[${form.items.map((item) => this.form(item, path)).join(", ")}]`);
      case "object":
      case "record":
      case "instance":
        return this.holder(form, path);
      case "constant":
        return literal(form.value);
      case "setting":
        return this.setting(form.name);
      case "objective":
        return `${point}[${form.index}]`;
      default:
        return this.atom(form.is);
    }
  }

  private setting(name: Setting): string {
    return Array.isArray(settingValue(name, this.config)) ? `list(${variableFor(name)})` : variableFor(name);
  }

  private part(part: Part, of: Form): string {
    this.variables = PARTS[part];
    const text = this.form(of, []);
    this.variables = WHOLE;
    return text;
  }

  private each(of: Form, as: Container): string {
    const { points } = this.variables;
    if (of.is === "position") return this.contained(as, `list(range(len(${points})))`);
    if (as === "mapping") return `{label: ${this.form(of, [])} ${this.loop}}`;
    const takesPoints = of.is === "vector" && as in LIBRARIES && !this.config.constraints;
    // A real array with no rows still has its columns.
    const isEmpty = points === WHOLE.points && this.config.manner === "empty";
    const all = () => (isEmpty ? this.needing("array", "np.empty((0, objectives))") : points);
    const items = takesPoints ? all() : `[${this.form(of, [])} ${this.loop}]`;
    const columns = ", columns=names";
    return this.contained(as, as === "frame" && of.is !== "record" ? items + columns : items);
  }

  private contained(as: Container, items: string): string {
    if (as === "tuple" || as === "set") return `${as}(${items})`;
    if (as === "array") return this.needing(as, `np.array(${items})`);
    if (as === "tensor") return this.needing(as, `torch.tensor(${items}, dtype=torch.float64)`);
    return as === "frame" ? this.needing(as, `pd.DataFrame(${items})`) : items;
  }

  private holder(form: Extract<Form, { fields: object }>, path: readonly string[]): string {
    const fields: Fields = Object.entries(form.fields).map(([name, inner]) => [
      name,
      this.form(inner, [...path, name]),
    ]);
    if (form.is === "instance") {
      const kind = this.names.nearbyClass(form.of);
      if (!form.made && this.exploring) return `noting(${dictionary(fields)}, ${literal(path)}, False, ${kind})`;
      const made = form.made ? this.invocation(kind, form.made) : `${kind}.__new__(${kind})`;
      if (fields.length > 0) this.helpers.add(WITH_FIELDS);
      return fields.length > 0 ? `with_fields(${[made, ...keywords(fields)].join(", ")})` : made;
    }
    if (this.exploring) return `noting(${dictionary(fields)}, ${literal(path)}, ${literal(form.is === "record")})`;
    if (form.is === "record") return dictionary(fields);
    this.helpers.add(`class ${this.ownClass}:\n    def __init__(self, **fields):\n        vars(self).update(fields)`);
    return `${this.ownClass}(${keywords(fields).join(", ")})`;
  }

  private atom(atom: Atom): string {
    const { capacity, constraints = false } = this.config;
    const { point, label } = this.variables;
    const config = [
      `objectives=objectives, sense=list(senses), epsilon=${this.setting("epsilons")}, epsilon_kind=epsilon_kind`,
      `capacity=capacity, seed=seed, constraints=${literal(constraints)}`,
    ];
    if (atom === "config") return this.needing("namespace", `SimpleNamespace(${config.join(", ")})`);
    if (atom === "numpy random") return this.needing("array", "np.random.default_rng(seed)");
    if (atom === "dominates method") {
      this.helpers.add(BEATS);
      return this.needing("partial", `partial(beats, ${this.vector})`);
    }
    if (atom === "position" && label !== WHOLE.label) return String(Number(label) - FIRST_PAYLOAD);
    return {
      payload: label,
      "payload as text": `str(${label})`,
      position: `${label} - ${FIRST_PAYLOAD}`,
      "first rank": "0",
      infeasibility: constraints ? `${point}[-1]` : "0.0",
      feasibility: constraints ? `${point}[-1] == 0` : "True",
      size: capacity === null ? "len(points)" : "min(capacity, len(points))",
      count: "len(points)",
      kept: "archive",
      random: "random.Random(seed)",
      identity: "lambda value: value",
      dominance: "lambda a, b: all(x <= y for x, y in zip(a, b)) and any(x < y for x, y in zip(a, b))",
      nothing: "None",
    }[atom];
  }

  private needing(library: keyof typeof LIBRARIES, text: string): string {
    this.imports.add(LIBRARIES[library]);
    return text;
  }
}

function callLines(writer: FormWriter, callee: string, call: Call, keepsArguments: boolean, twice: boolean): string[] {
  if (!keepsArguments && !twice) return [`answer = ${writer.invocation(callee, call)}`];
  const { given, named } = writer.arguments(call);
  const positional = given.map((_, k) => `given[${k}]`);
  const byName = keywords(named.map(([name], k) => [name, `given[${given.length + k}]`]));
  const invocation = `${callee}(${[...positional, ...byName].join(", ")})`;
  return [
    `given = [${[...given, ...named.map(([, value]) => value)].join(", ")}]`,
    ...(twice ? [invocation] : []),
    `answer = ${invocation}`,
  ];
}

/** For a case that is to be given as integers: the lines that come first, and those that `call` begins with. */
export function inputLines({ references, manner }: Config): { setUp: string[]; opening: string[] } {
  const converted = (name: string) => `${name} = [[int(x) if x == int(x) else x for x in point] for point in ${name}]`;
  if (manner !== "integers") return { setUp: [], opening: [] };
  return { setUp: references ? [converted("references")] : [], opening: [converted("points")] };
}

export function writeCall(recipe: Recipe, root: Root, config: Config, outline: Outline): Calling {
  const { make, self, call, singly, holds } = recipe;
  const labelled = uses(recipe, "payload", "payload as text", "mapping");
  const counts = labelled && holds;
  const writer = new FormWriter(
    config,
    outline,
    labelled ? String(counts ? "first" : FIRST_PAYLOAD) : undefined,
    root === "all",
  );
  if (recipe.earlier) writer.stage(recipe.earlier);
  const subject = outline.path.slice(1).reduce(attribute, writer.names.subject());
  const calling = (callee: string, given: Call) =>
    callLines(writer, callee, given, root === "all" || root === ".arguments", config.manner === "twice");
  const carries = holds && !make;
  const lists = keptLists(recipe).map((like) => `${writer.form(like, [])}[:0]`);
  const carrying =
    lists.length > 0 ? ["if isinstance(answer, tuple):", `    archive = list(answer[:${lists.length}])`] : CARRY_ON;

  const method = call?.method ? attribute("archive", call.method) : subject;
  const calls = call ? [...calling(method, call), ...(carries ? carrying : [])] : [];
  // A class that does its work when it is made may leave the answer in what it was given.
  const making = self
    ? [`archive = ${writer.form(self, pathOfSelf(self))}`]
    : make &&
      (call
        ? [`archive = ${writer.invocation(subject, make)}`]
        : [...calling(subject, make), "archive, answer = answer, None"]);
  const input = inputLines(config);
  const body = [
    ...(carries ? ["global archive"] : []),
    ...input.opening,
    ...(counts ? [`first = ${FIRST_PAYLOAD} + len(offered)`, "offered.extend(points)"] : []),
    ...(lists.length > 0 ? [`archive = archive or [${lists.join(", ")}]`] : []),
    ...(holds ? [] : (making ?? (root === "all" ? ["archive = None"] : []))),
    ...(singly ? [`${writer.loop}:`, ...indented(calls, 4)] : calls),
    `return ${ROOTS[root]}`,
  ];
  const text = {
    imports: [...writer.imports],
    setUp: [
      ...[...writer.helpers].flatMap((helper) => ["", ...helper.split("\n"), ""]),
      ...input.setUp,
      ...(holds ? (making ?? ["archive = []"]) : []),
      ...(counts ? ["offered = []"] : []),
    ],
    call: ["def call(points):", ...indented(body, 4)],
    names: writer.names.used,
  };
  return seeded(text, outline.imported.includes("array") || writer.imports.has(LIBRARIES.array));
}
