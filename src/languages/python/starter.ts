import { ANSWERS, type Filling, hasBlank, type Invocation, replacing, type Starter } from "../starter.ts";
import { indented } from "../syntax.ts";

const SPELT: Partial<Record<NonNullable<Filling>, string>> = {
  point: "list(point)",
  first: "a",
  second: "b",
  zero: "0",
  sample: "one",
};

export function writeStarter(starter: Starter): string[] {
  const { shape, parameters, solution, earlier, owner, call, members, usesArrays } = starter;
  const count = `len(${{ dominance: "a", archive: "point" }[shape as string] ?? "points[0]"})`;
  const asArray = (values: string) => (usesArrays ? `np.array(${values})` : values);
  const spelt = { ...SPELT, "count of objectives": count, ...(usesArrays && { point: asArray("point") }) };
  const value = (filling: Filling) => (filling ? (spelt[filling] ?? filling) : "...");
  const marked = (line: string, isBlank: boolean) => (isBlank ? `${line}  # FILL IN` : line);
  const calling = (start: string, invocation: Invocation) =>
    marked(
      `${start}${invocation.name}(${invocation.given.map(([name, filling]) => `${name}=${value(filling)}`).join(", ")})`,
      hasBlank(invocation),
    );
  const numpy = usesArrays ? ["import numpy as np", ""] : [];
  const making = solution
    ? [
        ...(solution.made ? [] : ["class Solution:", "    pass", ""]),
        "def solution(point):",
        ...indented(
          [
            calling("one = ", solution.made ?? { name: "Solution", given: [] }),
            ...(solution.setter ? [calling("one.", solution.setter)] : []),
            ...solution.fields.map(([name, filling]) => marked(`one.${name} = ${value(filling)}`, !filling)),
            "return one",
          ],
          4,
        ),
        "",
      ]
    : [];
  const listed = (solutions: string) => (solution ? `[one.${solution.field} for one in ${solutions}]` : solutions);
  const returning = (answer: string) =>
    `return ${answer}  # ${answer.includes("...") ? "FILL IN" : "It must give"}: ${ANSWERS[shape]}`;
  if (owner && shape === "archive")
    return [
      ...numpy,
      ...making,
      "class wrapped:",
      `    def __init__(${["self", ...parameters].join(", ")}):`,
      `        ${calling("self.inner = ", owner)}`,
      "    def add(self, point):",
      `        one = ${solution ? "solution(point)" : "point"}`,
      `        ${calling("self.inner.", call)}`,
      "    def members(self):",
      `        ${returning(listed(`self.inner${members ? `.${members}` : ""}`))}`,
    ];
  const answers: Partial<Record<typeof shape, string>> = {
    filter: listed("answer"),
    selection: listed("answer"),
    sort: solution ? `[${listed("front")} for front in answer]` : "answer",
    crowding: solution ? "[... for one in population]" : "answer",
    optimiser: "[... for one in answer]",
  };
  const input =
    shape === "dominance"
      ? solution && "a, b = solution(a), solution(b)"
      : `population = ${solution ? "[solution(point) for point in points]" : asArray("points")}`;
  const body = [
    ...replacing(starter).map((text) => `# ${text}`),
    ...(input && shape !== "optimiser" ? [input] : []),
    ...(earlier
      ? [
          calling("", earlier).replace(
            /(?:  # FILL IN)?$/,
            (mark) => `${mark ? `${mark}.` : "  #"} It sets .${earlier.field}.`,
          ),
        ]
      : []),
    ...(owner ? [calling("owner = ", owner)] : []),
    calling(owner ? "answer = owner." : "answer = ", call),
    returning(answers[shape] ?? "answer"),
  ];
  return [...numpy, ...making, `def wrapped(${parameters.join(", ")}):`, ...indented(body, 4)];
}
