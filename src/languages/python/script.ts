import type { AnswerForm } from "../../../calling/answers/shown.ts";
import { type Answer, FIRST_PAYLOAD, type Members, type Path } from "../../../calling/reading.ts";
import type { ScriptedLanguage } from "../language.ts";
import { indented, sortedPoints, type Syntax } from "../syntax.ts";
import { along, floats, literal } from "./literals.ts";

const HANG_SECONDS = 5;

const place = (at: Path) => along("answer", at.slice(1));
const numbers = (values: string) => `[float(x) for x in ${values}]`;
const byPayload = (payload: string, known: string) => `${known}[int(${payload}) - ${FIRST_PAYLOAD}]`;

/** The point that the item `one` stands for. */
function pointOf({ vector, payload }: Members, known: string): string {
  if (vector.length === 0) return byPayload(along("one", payload?.value ?? []), known);
  const values = vector.map(({ value }) => along("one", value));
  return numbers(values.length === 1 ? values[0] : `(${values.join(", ")})`);
}

function membersLine(members: Members, known: string): string {
  const { vector, payload } = members;
  const places = [...new Set(vector.map(({ at }) => place(at)))];
  if (places.length <= 1)
    return `members = [${pointOf(members, known)} for one in ${places[0] ?? place(payload?.at ?? [])}]`;
  const columns = vector.map(({ at, value }) => `[${along("one", value)} for one in ${place(at)}]`);
  return `members = [${numbers("row")} for row in zip(${columns.join(", ")})]`;
}

const ENTRIES = {
  positions: "points[int(one)]",
  payloads: byPayload("one", "points"),
  points: numbers("one"),
  flags: "one",
};

function frontsLines(
  { at, front: way = [], item, rank }: Extract<Answer, { is: "fronts" }>,
  { layout, entries }: AnswerForm,
): string[] {
  const answer = place(at);
  const entry = item ? pointOf(item.payload ? { ...item, vector: [] } : item, "points") : ENTRIES[entries];
  const front = along("front", way);
  const fronts = layout === "fronts" ? answer : `[${answer}[rank] for rank in sorted(${answer})]`;
  if (layout === "fronts" || layout === "fronts by rank")
    return [`fronts = [[${entry} for one in ${front}] for front in ${fronts} if len(${front}) > 0]`];
  const ranked =
    rank && item
      ? `[(${entry}, ${along("one", rank)}) for one in ${answer}]`
      : `[(point, ${along("one", rank ?? [])}) for point, one in zip(points, ${answer})]`;
  return [
    `ranked = ${layout === "ranks" ? ranked : `[(${entry}, rank) for one, rank in ${answer}.items()]`}`,
    "ranks = [int(rank) for _, rank in ranked]",
    "fronts = [[point for point, rank in ranked if rank == k] for k in range(min(ranks, default=0), max(ranks, default=-1) + 1)]",
  ];
}

function valuesLines(
  { at, shape, item, number = [] }: Extract<Answer, { is: "value" }>,
  { layout, entries }: AnswerForm,
): string[] {
  const answer = place(at);
  if (layout === "one value") return [`values = [float(${answer}${shape === "dominance" ? " or 0" : ""})]`];
  const value = (entry: string) => `float(${along(entry, number)})`;
  if (layout === "numbers" && !item) return [`values = [${value("one")} for one in ${answer}]`];
  const point = item ? pointOf(item.payload ? { ...item, vector: [] } : item, "points") : ENTRIES[entries];
  const pairs =
    layout === "numbers"
      ? `${value("one")} for one in ${answer}`
      : `${value("entry")} for one, entry in ${answer}.items()`;
  return [`by_point = {tuple(${point}): ${pairs}}`, "values = [by_point[tuple(point)] for point in points]"];
}

export const answerLines: ScriptedLanguage["answerLines"] = (answer, form, { holds }) => {
  if (answer.is === "value") return valuesLines(answer, form);
  if (answer.is === "members") return [membersLine(answer.members, holds ? "offered" : "points")];
  if (answer.is === "fronts") return frontsLines(answer, form);
  const at = place(answer.at);
  const flag = along("flag", (answer.is === "flags" && answer.flag) || []);
  if (form.entries === "flags")
    return [`members = [point for point, flag in zip(points, ${at}) if ${answer.inverted ? "not " : ""}${flag}]`];
  const named = `[${ENTRIES[form.entries]} for one in ${at}]`;
  return answer.inverted
    ? ["members = list(points)", `for point in ${named}:`, "    members.remove(point)"]
    : [`members = ${named}`];
};

export const SYNTAX: Syntax = {
  extension: ".py",
  assign: (name, value) => `${name} = ${literal(value, /^(?:epsilon|references)/.test(name))}`,
  comment: (text) => `# ${text}`,
  and: "and",
  or: "or",
  not: "not ",
  number: floats,
  count: (list, point) => `${list}.count(${floats(point)})`,
  size: (list) => `len(${list})`,
  same: (list, points) => `sorted(${list}) == ${floats(sortedPoints(points))}`,
  someMember: (test) => `any(${test((i) => `member[${i}]`)} for member in members)`,
  noEarlierStep: (test, steps) => `not any(${test("earlier")} for earlier in after_step[:${steps}])`,
  allOffered: (m) =>
    `all(any(member[:${m}] == point[:${m}] for step in steps for point in step) for member in members)`,
  item: (lists, k) => `${lists}[${k}]`,
  length: (lists) => `len(${lists})`,
  run({ calling, steps, answerLines: reading, pooled, remembers }) {
    const defined = [...calling.setUp, "", ...calling.call, ""];
    const called = ["answer = call(points)", ...reading];
    if (steps.length === 1 && !remembers) return [...defined, `points = ${floats(steps[0])}`, ...called];
    return [
      ...defined,
      "steps = [",
      ...steps.map((samples) => `    ${floats(samples)},`),
      "]",
      ...(pooled ? ["members = []"] : []),
      ...(remembers ? ["after_step = []"] : []),
      ...(pooled ? ["for step in steps:", "    points = members + step"] : ["for points in steps:"]),
      ...indented([...called, ...(remembers ? ["after_step.append(members)"] : [])], 4),
    ];
  },
  value: (k) => `values[${k}]`,
  print: (name) => `print(${name})`,
  assert: (condition, message) =>
    condition.includes("\n")
      ? ["assert (", ...indented(condition.split("\n"), 4), `), ${JSON.stringify(message)}`]
      : [`assert ${condition}, ${JSON.stringify(message)}`],
  assertFinishes: (lines, crash, notice, message) => [
    `print("${notice}", flush=True)`,
    ...(crash === "hang" ? [`faulthandler.dump_traceback_later(${HANG_SECONDS}, exit=True)`] : []),
    "finished = False",
    "try:",
    ...indented([...lines, "finished = True"], 4),
    "except (Exception, SystemExit):",
    "    traceback.print_exc()",
    `assert finished, ${JSON.stringify(message)}`,
  ],
  program(imports, _helpers, body) {
    const own = ["faulthandler", "traceback"].filter((name) => body.some((line) => line.trim().startsWith(`${name}.`)));
    return [...own.map((name) => `import ${name}`), ...imports, "", ...body];
  },
};
