// In these scripts a list of points is a matrix, with a row for each.
import { type Answer, type Path, placeOf } from "../../../calling/reading.ts";
import type { Vector } from "../../../spec/vector.ts";
import type { ScriptedLanguage } from "../language.ts";
import { viewOf } from "../matrices.ts";
import { indented, sortedPoints, type Syntax, Unprintable } from "../syntax.ts";
import { literal, matrix } from "./call.ts";

const field = (name: string) => (/^[a-z]\w*$/i.test(name) ? `.${name}` : `.(${literal(name)})`);
const outputIn = (at: Path) => Number(/^#output (\d+)$/.exec(String(at[1]))?.[1] ?? 1);

function valueAt(at: Path): string {
  const { way, field: name } = viewOf(at);
  const fields = way.filter((step) => step.startsWith(".")).map((step) => field(step.slice(1)));
  const value = `answer{${outputIn(at)}}${fields.join("")}`;
  return name ? `[${value}${field(name)}]` : value;
}

function pointsAt(at: Path, objectives: number): string {
  const { view, field: name } = viewOf(at);
  if (name) return `reshape(${valueAt(at)}, ${objectives}, [])'`;
  if (view === "#items") return `reshape([${valueAt(at)}{:}], ${objectives}, [])'`;
  return `reshape(${valueAt(at)}${view === "#columns" ? "'" : ""}, [], ${objectives})`;
}

function readingLines(
  answer: Answer,
  { layout, entries }: Parameters<ScriptedLanguage["answerLines"]>[1],
  objectives: number,
): string[] {
  if (answer.is === "members") {
    const { vector } = answer.members;
    if (vector.length === 0 || vector.some(({ value }) => value.length > 0)) throw new Unprintable();
    if (vector.length === 1) return [`members = ${pointsAt(vector[0].at, objectives)};`];
    return [`members = [${vector.map(({ at }) => `reshape(${valueAt(at)}, [], 1)`).join(", ")}];`];
  }
  const value = valueAt(answer.at);
  if (answer.is === "value") return [`values = double(reshape(${value}, 1, []));`];
  if (answer.is === "fronts") {
    if (layout === "ranks")
      return [
        `ranks = ${value};`,
        "fronts = arrayfun(@(k) points(ranks == k, :), min(ranks):max(ranks), 'UniformOutput', false);",
      ];
    if (layout !== "fronts" || answer.item?.payload) throw new Unprintable();
    const front = entries === "points" ? "one" : "points(one, :)";
    return [
      `fronts = cellfun(@(one) ${front}, ${value}, 'UniformOutput', false);`,
      "fronts = fronts(~cellfun('isempty', fronts));",
    ];
  }
  if (entries === "flags") return [`members = points(${value} ${answer.inverted ? "==" : "~="} 0, :);`];
  if (entries === "positions")
    return answer.inverted ? ["members = points;", `members(${value}, :) = [];`] : [`members = points(${value}, :);`];
  const named = pointsAt(answer.at, objectives);
  return [`members = ${answer.inverted ? `points(~ismember(points, ${named}, 'rows'), :)` : named};`];
}

/** The first line goes before the call. */
export const answerLines: ScriptedLanguage["answerLines"] = (answer, form, { config }) => [
  `answer = cell(1, ${outputIn(placeOf(answer))});`,
  ...readingLines(answer, form, config.objectives),
];

export const SYNTAX: Syntax = {
  extension: ".m",
  assign: (name, value) => `${name} = ${name === "references" ? matrix(value as Vector[]) : literal(value)};`,
  needsAssignments: true,
  comment: (text) => `% ${text}`,
  and: "&&",
  or: "||",
  not: "~",
  number: literal,
  count: (list, point) => `sum(all(${list} == ${matrix([point])}, 2))`,
  size: (list) => `size(${list}, 1)`,
  same: (list, points) =>
    points.length > 0 ? `isequal(sortrows(${list}), ${matrix(sortedPoints(points))})` : `isempty(${list})`,
  someMember: (test) => `any(arrayfun(@(k) ${test((i) => `members(k, ${i + 1})`)}, 1:size(members, 1)))`,
  noEarlierStep: (test, steps) => `~any(cellfun(@(earlier) ${test("earlier")}, after_step(1:${steps})))`,
  allOffered: (m) =>
    `all(ismember(members(:, 1:${m}), cell2mat(cellfun(@(step) step(:, 1:${m}), steps, 'UniformOutput', false)), 'rows'))`,
  item: (lists, k) => `${lists}{${k + 1}}`,
  length: (lists) => `numel(${lists})`,
  run: ({ calling, steps, answerLines: [outputs = "answer = cell(1, 1);", ...reading], pooled, remembers }) => [
    ...calling.setUp,
    "steps = {",
    ...steps.map((samples) => `  ${matrix(samples)}`),
    "};",
    ...(pooled ? ["members = [];"] : []),
    "for k = 1:numel(steps)",
    ...indented([`points = ${pooled ? "[members; steps{k}]" : "steps{k}"};`, outputs, ...calling.call, ...reading], 2),
    ...(remembers ? ["  after_step{k} = members;"] : []),
    "end",
  ],
  value: (k) => `values(${k + 1})`,
  print: (name) =>
    name === "values"
      ? "disp(['[' strtrim(sprintf('%.17g ', values)) ']']);"
      : `disp(strrep(mat2str(${name === "fronts" ? "vertcat(fronts{:})" : name}, 17), ';', '] ['));`,
  assert: (condition, message) => [
    `right = ${condition.replaceAll("\n", " ...\n  ")};`,
    `assert(right, '%s', ${literal(message)});`,
  ],
  assertFinishes(lines, crash, notice, message) {
    if (crash === "hang") return undefined;
    const caught = ["catch problem", `  error('%s\\n%s', ${literal(message)}, problem.message);`, "end"];
    return [`disp('${notice}');`, "try", ...indented(lines, 2), ...caught];
  },
  program: (imports, _helpers, body) => [...imports, "", ...body],
};
