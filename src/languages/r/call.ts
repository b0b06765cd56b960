// A recipe, as R code.
import { type Container, FIRST_PAYLOAD, type Form, type Recipe } from "../../../calling/reading.ts";
import type { Config } from "../../../spec/case.ts";
import { showNumber, type Vector } from "../../../spec/vector.ts";
import type { Atom } from "../forms.ts";
import type { Root } from "../language.ts";
import { stageOf } from "../matrices.ts";
import type { Outline } from "../outline.ts";
import type { Calling } from "../syntax.ts";
import { variableFor } from "../variables.ts";

/** R may miss the last bit of a long decimal, and reads hexadecimal exactly. */
function number(x: number): string {
  if (!Number.isFinite(x) || /^-?[\d.]{1,9}$/.test(showNumber(x))) return showNumber(x).replace("Infinity", "Inf");
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(Math.abs(x));
  const exponent = bytes.readUInt16BE() >> 4;
  return `${x < 0 ? "-" : ""}0x${Number(exponent > 0)}.${bytes.toString("hex").slice(3)}p${Math.max(exponent, 1) - 1023}`;
}

export const symbol = (name: string) =>
  /^[a-z][\w.]*$/i.test(name) ? name : `\`${name.replaceAll(/[\\`]/g, "\\$&")}\``;

export function literal(value: unknown): string {
  if (typeof value === "number") return number(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return "NULL";
  if (Array.isArray(value)) return `c(${value.map(literal).join(", ")})`;
  return `list(${named(value as Record<string, unknown>, literal).join(", ")})`;
}

function named<Value>(fields: Readonly<Record<string, Value>>, text: (value: Value) => string): string[] {
  return Object.entries(fields).map(([name, value]) => `${symbol(name)} = ${text(value)}`);
}

export const matrix = (points: readonly Vector[]) => `rbind(${points.map(literal).join(", ")})`;

function each(of: Form, as: Container, config: Config, points: string): string {
  const values = config.constraints ? `${points}[, -ncol(${points}), drop = FALSE]` : points;
  if (as === "frame" && of.is === "vector") return `setNames(as.data.frame(${values}), names)`;
  if (as === "frame") return `as.data.frame(${formText(of, config, "", points)})`;
  if (as === "array" && of.is === "vector") return values;
  const apart = of.is === "vector" || of.is === "object";
  return apart
    ? `lapply(seq_len(nrow(${points})), function(k) ${formText(of, config, "k", points)})`
    : formText(of, config, "", points);
}

/** `row` is the sample that a form about one sample means. If it is empty, the form is written for them all. */
function formText(form: Form, config: Config, row: string, points = "points"): string {
  const { constraints, capacity } = config;
  const violations = constraints ? `${points}[${row}, objectives + 1]` : row ? "0" : "numeric(nrow(points))";
  switch (form.is) {
    case "each":
      return each(form.of, form.as, config, points);
    case "vector":
      return `${points}[${row}, 1:objectives]`;
    case "columns":
      return `t(${each({ is: "vector", as: "array" }, "array", config, points)})`;
    case "objective":
      return `${points}[${row}, ${form.index + 1}]`;
    case "part":
      return formText(
        form.of,
        config,
        form.part === "second" ? "2" : "1",
        form.part.startsWith("reference") ? "references" : points,
      );
    case "kept list":
      return "NULL";
    case "group": {
      const text = formText(form.items[0], config, row, points);
      if (form.items[0].is === "part") return `rbind(${text})`;
      return form.items[0].is === "each" ? `list(${text})` : text;
    }
    case "object":
    case "record":
    case "instance":
      return `list(${named(form.fields, (inner) => formText(inner, config, row, points)).join(", ")})`;
    case "constant":
      return literal(form.value);
    case "setting":
      return variableFor(form.name);
    default: {
      const atoms: Partial<Record<Atom, string>> = {
        payload: `${FIRST_PAYLOAD - 1} + ${row || "seq_len(nrow(points))"}`,
        position: row || "seq_len(nrow(points))",
        "first rank": "rep(1, nrow(points))",
        infeasibility: violations,
        feasibility: `${violations} == 0`,
        size: capacity === null ? "nrow(points)" : "min(capacity, nrow(points))",
        count: "nrow(points)",
        identity: "identity",
        dominance: "function(a, b) all(a <= b) && any(a < b)",
      };
      return atoms[form.is] ?? "NULL";
    }
  }
}

export function writeCall(recipe: Recipe, _root: Root, config: Config, outline: Outline): Calling {
  const [{ call }, [name]] = [recipe, outline.path];
  const text = (form: Form) => {
    const stage = stageOf(recipe, form, outline);
    return stage ? `${symbol(stage)}(${formText(form, config, "")})` : formText(form, config, "");
  };
  const given = [...(call?.arguments ?? []).map(text), ...named(call?.keywords ?? {}, text)];
  return {
    imports: [],
    setUp: ["set.seed(seed %% (2^31 - 1))"],
    call: [`call_subject <- function(points) ${symbol(name)}(${given.join(", ")})`],
  };
}
