// In these scripts a list of points is a matrix, with a row for each.
import type { Path, Source } from "../../../calling/reading.ts";
import type { Vector } from "../../../spec/vector.ts";
import type { ScriptedLanguage } from "../language.ts";
import { viewOf } from "../matrices.ts";
import { indented, type Syntax, Unprintable } from "../syntax.ts";
import { literal, matrix } from "./call.ts";

const rows = (which: string) => `points[${which}, , drop = FALSE]`;

function valueAt(at: Path): string {
  const { way, field } = viewOf(at);
  const names = [...way.map((step) => step.slice(1)), ...(field ? [field] : [])];
  return `answer${names.map((name) => `[[${literal(name)}]]`).join("")}`;
}

/** The values of a source, one member after another. */
function valuesOf({ at, value: [field] }: Source): string {
  return field === undefined
    ? valueAt(at)
    : `lapply(${valueAt(at)}, function(one) one[[${literal(String(field).slice(1))}]])`;
}

function pointsIn(values: string, at: Path, objectives: number): string {
  const byRow = viewOf(at).view === "#rows" ? "FALSE" : "TRUE";
  return `matrix(as.numeric(unlist(${values})), ncol = ${objectives}, byrow = ${byRow})`;
}

export const answerLines: ScriptedLanguage["answerLines"] = (
  answer,
  { layout, entries },
  { config: { objectives } },
) => {
  if (answer.is === "members") {
    const { vector } = answer.members;
    if (vector.length === 0 || vector.some(({ value }) => typeof value[0] === "number")) throw new Unprintable();
    if (vector.length === 1) return [`members <- ${pointsIn(valuesOf(vector[0]), vector[0].at, objectives)}`];
    return [`members <- cbind(${vector.map((source) => `as.numeric(${valuesOf(source)})`).join(", ")})`];
  }
  const value = valueAt(answer.at);
  if (answer.is === "value") {
    if (answer.item) throw new Unprintable();
    return [`values <- as.numeric(unlist(${value}))`];
  }
  if (answer.is === "fronts") {
    if (layout === "ranks")
      return [`ranks <- ${value}`, `fronts <- lapply(min(ranks):max(ranks), function(k) ${rows("ranks == k")})`];
    if (layout !== "fronts" || answer.item?.payload) throw new Unprintable();
    const front = entries === "points" ? pointsIn("one", answer.at, objectives) : rows("unlist(one)");
    return [`fronts <- Filter(length, lapply(${value}, function(one) ${front}))`];
  }
  if (entries === "flags") return [`members <- ${rows(`${value} ${answer.inverted ? "==" : "!="} 0`)}`];
  if (entries === "positions")
    return [`members <- ${rows(answer.inverted ? `setdiff(seq_len(nrow(points)), ${value})` : value)}`];
  if (answer.inverted) throw new Unprintable();
  return [`members <- ${pointsIn(value, answer.at, objectives)}`];
};

export const SYNTAX: Syntax = {
  extension: ".R",
  assign: (name, value) => `${name} <- ${name === "references" ? matrix(value as Vector[]) : literal(value)}`,
  needsAssignments: true,
  comment: (text) => `# ${text}`,
  and: "&&",
  or: "||",
  not: "!",
  number: literal,
  count: (list, point) => `times_in(${list}, ${literal(point)})`,
  size: (list) => `nrow(${list})`,
  same: (list, points) => (points.length > 0 ? `same_points(${list}, ${matrix(points)})` : `nrow(${list}) == 0`),
  someMember: (test) => `any(apply(members, 1, function(member) ${test((i) => `member[${i + 1}]`)}))`,
  noEarlierStep: (test, steps) =>
    `!any(vapply(head(after_step, ${steps}), function(earlier) ${test("earlier")}, TRUE))`,
  allOffered: (m) =>
    `all(apply(members, 1, function(member) times_in(do.call(rbind, steps)[, 1:${m}, drop = FALSE], member[1:${m}]) > 0))`,
  item: (lists, k) => `${lists}[[${k + 1}]]`,
  length: (lists) => `length(${lists})`,
  helpers: {
    same_points: [
      "same_points <- function(a, b) nrow(a) == nrow(b) && all(apply(b, 1, function(point) times_in(a, point) == times_in(b, point)))",
    ],
    times_in: ["times_in <- function(list, point) sum(colSums(t(list) == point) == length(point))"],
  },
  run: ({ calling, steps, answerLines: reading, pooled, remembers }) => [
    ...calling.setUp,
    ...calling.call,
    "",
    "steps <- list(",
    ...steps.map((samples, k) => `  ${matrix(samples)}${k < steps.length - 1 ? "," : ""}`),
    ")",
    ...(pooled ? ["members <- NULL"] : []),
    ...(remembers ? ["after_step <- list()"] : []),
    ...(pooled ? ["for (step in steps) {", "  points <- rbind(members, step)"] : ["for (points in steps) {"]),
    ...indented(
      [
        "answer <- call_subject(points)",
        ...reading,
        ...(remembers ? ["after_step <- c(after_step, list(members))"] : []),
      ],
      2,
    ),
    "}",
  ],
  value: (k) => `values[${k + 1}]`,
  print: (name) =>
    `cat("\\n", apply(${name === "fronts" ? "do.call(rbind, fronts)" : name === "values" ? "rbind(values)" : name}, 1, function(point) sprintf("[%s]", toString(sprintf("%.17g", point)))), "\\n")`,
  assert: (condition, message) => [
    `right <- (${condition.replaceAll("\n", "\n  ")})`,
    `if (!isTRUE(right)) stop(${literal(message)})`,
  ],
  assertFinishes(lines, crash, notice, message) {
    if (crash === "hang") return undefined;
    const caught = `}, error = function(problem) stop(${literal(message)}, "\\n", conditionMessage(problem)))`;
    return [`cat("${notice}\\n")`, "tryCatch({", ...indented(lines, 2), caught];
  },
  program: (imports, helpers, body) => [...imports, "", ...helpers, ...body],
};
