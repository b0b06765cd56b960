// A recipe, as MATLAB code. Each form is written for all the samples at once, a row for each.
import type { Config } from "../../../spec/case.ts";
import { FIRST_PAYLOAD, type Form, type Recipe } from "../../../spec/reading.ts";
import { showNumber } from "../../../spec/vector.ts";
import { type Atom, settingValue } from "../forms.ts";
import type { Root } from "../language.ts";
import type { Outline } from "../outline.ts";
import type { Calling } from "../syntax.ts";

const COUNT = "size(points, 1)";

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

function cellsOf(form: Form, config: Config): string {
  const upright = "as" in form && form.as === "tuple";
  return upright ? `num2cell(${formText(form, config)}, 1)'` : `num2cell(${formText(form, config)}, 2)`;
}

function formText(form: Form, config: Config): string {
  const { constraints, capacity } = config;
  const objectives = constraints ? "points(:, 1:end - 1)" : "points";
  const violations = constraints ? "points(:, end)" : `zeros(${COUNT}, 1)`;
  switch (form.is) {
    case "each":
      return form.of.is === "vector" && form.as === "list" ? cellsOf(form.of, config) : formText(form.of, config);
    case "vector":
      return form.as === "tuple" ? `${objectives}'` : objectives;
    case "columns":
      return `${objectives}'`;
    case "objective":
      return `points(:, ${form.index + 1})`;
    case "group":
      return formText(form.items[0], config);
    case "object":
    case "instance":
      return struct(Object.entries(form.fields).map(([name, inner]) => [name, cellsOf(inner, config)]));
    case "record":
      return struct(Object.entries(form.fields).map(([name, inner]) => [name, `{${formText(inner, config)}}`]));
    case "constant":
      return literal(form.value);
    case "setting":
      return literal(settingValue(form.name, config));
    default: {
      const atoms: Partial<Record<Atom, string>> = {
        payload: `${FIRST_PAYLOAD - 1} + (1:${COUNT})'`,
        infeasibility: violations,
        feasibility: `${violations} == 0`,
        size: capacity === null ? COUNT : `min(${capacity}, ${COUNT})`,
        count: COUNT,
        identity: "@(given) given",
        dominance: "@(a, b) all(a <= b) && any(a < b)",
      };
      return atoms[form.is] ?? "[]";
    }
  }
}

/** `answer` comes as a cell for each output that is wanted. */
export function writeCall({ call }: Recipe, _root: Root, config: Config, { path: [name] }: Outline): Calling {
  const seed = config.seed % 2 ** 32;
  const given = (call?.arguments ?? []).map((form) => formText(form, config));
  return {
    imports: [],
    setUp: [`rand('state', ${seed});`, `randn('state', ${seed});`],
    call: [`[answer{:}] = feval(${[literal(name), ...given].join(", ")});`],
  };
}
