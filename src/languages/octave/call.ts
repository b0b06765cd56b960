// A recipe, as MATLAB code. Each form is written for all the samples at once, a row for each.
import { FIRST_PAYLOAD, type Form, type Part, type Recipe } from "../../../calling/reading.ts";
import type { Config } from "../../../spec/case.ts";
import { showNumber, type Vector } from "../../../spec/vector.ts";
import { type Atom, uses } from "../forms.ts";
import type { Root } from "../language.ts";
import { stageOf } from "../matrices.ts";
import type { Outline } from "../outline.ts";
import type { Calling } from "../syntax.ts";
import { variableFor } from "../variables.ts";

/** The matrix that each part of the input is in. MATLAB cannot index the result of indexing. */
const PARTS: Record<Part, string> = {
  first: "first",
  second: "second",
  reference: "references",
  references: "references",
};

export function literal(value: unknown): string {
  if (typeof value === "string") return `'${value.replaceAll("'", "''").replaceAll(/\p{Cc}/gu, " ")}'`;
  if (typeof value === "number") return showNumber(value).replace("Infinity", "Inf");
  if (typeof value === "boolean") return String(value);
  if (typeof value !== "object" || value === null) return "[]";
  if (!Array.isArray(value)) return struct(Object.entries(value).map(([name, item]) => [name, `{${literal(item)}}`]));
  const items = value.map(literal).join(", ");
  return value.some((item) => typeof item === "string") ? `{${items}}` : `[${items}]`;
}

/** Each field is a name, and a cell array with its value for each element. */
function struct(fields: readonly (readonly [string, string])[]): string {
  return `struct(${fields.map(([name, cells]) => `${literal(name)}, ${cells}`).join(", ")})`;
}

export const matrix = (points: readonly Vector[]) =>
  `[${points.map((point) => point.map(literal).join(", ")).join("; ")}]`;

function cellsOf(form: Form, config: Config, points: string): string {
  const text = formText(form, config, points);
  return "as" in form && form.as === "tuple" ? `num2cell(${text}, 1)'` : `num2cell(${text}, 2)`;
}

function formText(form: Form, config: Config, points = "points"): string {
  const { constraints, capacity } = config;
  const count = `size(${points}, 1)`;
  const objectives = constraints ? `${points}(:, 1:end - 1)` : points;
  const violations = constraints ? `${points}(:, end)` : `zeros(${count}, 1)`;
  const text = (inner: Form) => formText(inner, config, points);
  switch (form.is) {
    case "each":
      return form.of.is === "vector" && form.as === "list" ? cellsOf(form.of, config, points) : text(form.of);
    case "vector":
      return form.as === "tuple" ? `${objectives}'` : objectives;
    case "columns":
      return `${objectives}'`;
    case "objective":
      return `${points}(:, ${form.index + 1})`;
    case "part":
      return form.of.is === "position"
        ? String(form.part === "first" ? 1 : 2)
        : formText(form.of, config, PARTS[form.part]);
    case "kept list":
      return "[]";
    case "group":
      return form.items[0].is === "each" ? `{${text(form.items[0])}}` : text(form.items[0]);
    case "object":
    case "instance":
      return struct(Object.entries(form.fields).map(([name, inner]) => [name, cellsOf(inner, config, points)]));
    case "record":
      return struct(Object.entries(form.fields).map(([name, inner]) => [name, `{${text(inner)}}`]));
    case "constant":
      return literal(form.value);
    case "setting":
      return variableFor(form.name);
    default: {
      const atoms: Partial<Record<Atom, string>> = {
        payload: `${FIRST_PAYLOAD - 1} + (1:${count})'`,
        infeasibility: violations,
        feasibility: `${violations} == 0`,
        size: capacity === null ? count : `min(capacity, ${count})`,
        count,
        position: `1:${count}`,
        "first rank": `ones(1, ${count})`,
        identity: "@(given) given",
        dominance: "@(a, b) all(a <= b) && any(a < b)",
      };
      return atoms[form.is] ?? "[]";
    }
  }
}

/** `answer` comes as a cell for each output that is wanted. */
export function writeCall(recipe: Recipe, _root: Root, config: Config, outline: Outline): Calling {
  const [name] = outline.path;
  const given = (recipe.call?.arguments ?? []).map((form) => {
    const stage = stageOf(recipe, form, outline);
    return stage ? `feval(${literal(stage)}, ${formText(form, config)})` : formText(form, config);
  });
  const parts = uses(recipe, "part") && !config.references ? ["first = points(1, :); second = points(2, :);"] : [];
  return {
    imports: [],
    setUp: ["rand('state', mod(seed, 2^32));", "randn('state', mod(seed, 2^32));"],
    call: [...parts, `[answer{:}] = feval(${[literal(name), ...given].join(", ")});`],
  };
}
