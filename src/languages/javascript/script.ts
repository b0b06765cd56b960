import type { AnswerForm } from "../../../calling/answers/shown.ts";
import { type Answer, FIRST_PAYLOAD, type Members, type Path } from "../../../calling/reading.ts";
import type { ScriptedLanguage } from "../language.ts";
import { indented, type Syntax } from "../syntax.ts";
import { along, literal } from "./literals.ts";

const place = (at: Path) => along("answer", at.slice(1));
const ENTRIES = {
  positions: "points.at(one)",
  payloads: `points[one - ${FIRST_PAYLOAD}]`,
  points: "Array.from(one)",
  flags: "one",
};

/** The point that the item `one` stands for. */
function pointOf({ vector, payload }: Members, known: string): string {
  if (vector.length === 0) return `${known}[${along("one", payload?.value ?? [])} - ${FIRST_PAYLOAD}]`;
  const values = vector.map(({ value }) => along("one", value));
  return values.length === 1 ? `Array.from(${values[0]})` : `[${values.join(", ")}]`;
}

function membersLine(members: Members, known: string): string {
  const { vector, payload } = members;
  if (new Set(vector.map(({ at }) => place(at))).size <= 1)
    return `members = Array.from(${place((vector.at(0) ?? payload)?.at ?? [])}, (one) => ${pointOf(members, known)});`;
  const row = vector.map(({ at, value }) => along(`${place(at)}[k]`, value));
  return `members = Array.from(${place(vector[0].at)}, (_, k) => [${row.join(", ")}]);`;
}

function frontsLines(
  { at, front = [], item, rank }: Extract<Answer, { is: "fronts" }>,
  { layout, entries }: AnswerForm,
): string[] {
  const answer = place(at);
  const entry = item ? pointOf(item.payload ? { ...item, vector: [] } : item, "points") : ENTRIES[entries];
  if (layout === "fronts" || layout === "fronts by rank") {
    const fronts = layout === "fronts" ? answer : along(answer, ["#values"]);
    return [
      `fronts = Array.from(${fronts}, (front) => Array.from(${along("front", front)}, (one) => ${entry})).filter((front) => front.length > 0);`,
    ];
  }
  const ranked = `Array.from(${answer}, (one, k) => [${rank && item ? entry : "points[k]"}, ${along("one", rank ?? [])}])`;
  return [
    `const ranked = ${layout === "ranks" ? ranked : `entries(${answer}).map(([one, rank]) => [${entry}, rank])`};`,
    "const ranks = ranked.map(([, rank]) => rank);",
    "const first = Math.min(...ranks);",
    "fronts = Array.from({ length: Math.max(...ranks) - first + 1 }, (_, k) => ranked.filter(([, rank]) => rank === first + k).map(([point]) => point));",
  ];
}

function valuesLines(
  { at, item, number = [] }: Extract<Answer, { is: "value" }>,
  { layout, entries }: AnswerForm,
): string[] {
  const answer = place(at);
  if (layout === "one value") return [`values = [Number(${answer} ?? 0)];`];
  if (layout === "numbers" && !item) return [`values = Array.from(${answer}, (one) => ${along("one", number)});`];
  const point = item ? pointOf(item.payload ? { ...item, vector: [] } : item, "points") : ENTRIES[entries];
  const pairs =
    layout === "numbers"
      ? `Array.from(${answer}, (one) => [String(${point}), ${along("one", number)}])`
      : `entries(${answer}).map(([one, entry]) => [String(${point}), ${along("entry", number)}])`;
  return [`const byPoint = new Map(${pairs});`, "values = points.map((point) => byPoint.get(String(point)));"];
}

export const answerLines: ScriptedLanguage["answerLines"] = (answer, form, { holds }) => {
  if (answer.is === "value") return valuesLines(answer, form);
  if (answer.is === "members") return [membersLine(answer.members, holds ? "offered" : "points")];
  if (answer.is === "fronts") return frontsLines(answer, form);
  const at = place(answer.at);
  const flag = along(`${at}[k]`, (answer.is === "flags" && answer.flag) || []);
  if (form.entries === "flags") return [`members = points.filter((_, k) => ${answer.inverted ? "!" : ""}${flag});`];
  const named = `Array.from(${at}, (one) => ${ENTRIES[form.entries]})`;
  if (!answer.inverted) return [`members = ${named};`];
  return [
    "members = [...points];",
    `for (const point of ${named}) members.splice(members.map(String).indexOf(String(point)), 1);`,
  ];
};

export const SYNTAX: Syntax = {
  extension: ".mjs",
  assign: (name, value) => `const ${name} = ${literal(value)};`,
  comment: (text) => `// ${text}`,
  and: "&&",
  or: "||",
  not: "!",
  number: literal,
  count: (list, point) => `count(${list}, ${literal(point)})`,
  size: (list) => `${list}.length`,
  same: (list, points) => `same(${list}, ${literal(points)})`,
  someMember: (test) => `members.some((member) => ${test((i) => `member[${i}]`)})`,
  noEarlierStep: (test, steps) => `!after_step.slice(0, ${steps}).some((earlier) => ${test("earlier")})`,
  allOffered: (m) =>
    `members.every((member) => count(steps.flat().map((point) => point.slice(0, ${m})), member.slice(0, ${m})) > 0)`,
  item: (lists, k) => `${lists}[${k}]`,
  length: (lists) => `${lists}.length`,
  // Points are compared as text, which is the same for 0 and −0.
  helpers: {
    count: ["const count = (list, point) => list.filter((other) => String(other) === String(point)).length;"],
    same: ['const same = (a, b) => a.map(String).sort().join(" ") === b.map(String).sort().join(" ");'],
    entries: ["const entries = (table) => (table instanceof Map ? [...table] : Object.entries(table));"],
  },
  run({ calling, steps, answerLines: reading, pooled, remembers }, isLast) {
    const called = [
      "const answer = await call(points);",
      ...reading,
      ...(remembers ? ["after_step.push(members);"] : []),
    ];
    const lines = [
      ...calling.setUp,
      ...calling.call,
      "",
      "const steps = [",
      ...steps.map((samples) => `  ${literal(samples)},`),
      "];",
      `let ${/^(?:fronts|values)/.exec(reading.at(-1) ?? "")?.[0] ?? "members"} = [];`,
      ...(remembers ? ["const after_step = [];"] : []),
      ...(pooled
        ? ["for (const step of steps) {", "  const points = [...members, ...step];"]
        : ["for (const points of steps) {"]),
      ...indented(called, 2),
      "}",
    ];
    return isLast ? lines : ["{", ...indented(lines, 2), "}"];
  },
  value: (k) => `values[${k}]`,
  print: (name) =>
    `console.log(JSON.stringify(${name}, (_, x) => (typeof x === "number" && !isFinite(x) ? String(x) : x)));`,
  assert: (condition, message) => [
    "assert.ok(",
    ...indented(`${condition},`.split("\n"), 2),
    `  ${literal(message)},`,
    ");",
  ],
  assertFinishes(lines, crash, notice, message) {
    // A loop that never ends cannot be stopped from inside.
    if (crash === "hang") return undefined;
    return [
      `console.log("${notice}");`,
      "let finished = false;",
      "try {",
      ...indented([...lines, "finished = true;"], 2),
      "} catch (error) {",
      "  console.error(error);",
      "}",
      `assert.ok(finished, ${literal(message)});`,
    ];
  },
  program: (imports, helpers, body) => [
    'import assert from "node:assert/strict";',
    ...imports,
    "",
    ...helpers,
    ...body,
  ],
};
