import type { Config } from "../../spec/case.ts";
import type { Remedy } from "../../spec/remedy.ts";
import { showNumber, type Vector } from "../../spec/vector.ts";
import {
  comparisons,
  importsOf,
  indented,
  looksBack,
  type Printer,
  type Program,
  remediesOf,
  type Scenario,
  Unprintable,
} from "./program.ts";

export function scriptValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(scriptValue).join(", ")}]`;
  if (typeof value === "number") return showNumber(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined";
  const fields = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{ ${fields.map(([key, item]) => `${scriptKey(key)}: ${scriptValue(item)}`).join(", ")} }`;
}

export function scriptKey(key: string): string {
  return /^[a-z]\w*$/i.test(key) ? key : `[${JSON.stringify(key)}]`;
}

/** Points are compared as text, which is the same for 0 and −0. */
const asText = (points: readonly Vector[]) => points.map(String).toSorted();
const COUNT = "const count = (list, point) => list.filter((other) => String(other) === String(point)).length;";

function condition(remedy: Remedy, config: Config): string {
  switch (remedy.is) {
    case "held at most":
      return `count(members, ${scriptValue(remedy.point)}) ${remedy.times === 0 ? "===" : "<="} ${remedy.times}`;
    case "held more than":
      return `count(members, ${scriptValue(remedy.point)}) > ${remedy.times}`;
    case "never held before":
      return `count(afterStep.slice(0, -1).flat(), ${scriptValue(remedy.point)}) === 0`;
    case "reached":
      return `members.some((member) => ${comparisons(remedy.corner, config, (i) => `member[${i}]`, showNumber).join(" && ")})`;
    case "size at most":
      return `members.length <= ${remedy.size}`;
    case "size at least":
      return `members.length >= ${remedy.size}`;
    case "all offered":
      return `members.every((member) => count(steps.flat().map((point) => point.slice(0, ${config.objectives})), member) > 0)`;
    default:
      return `afterStep[${remedy.step - 1}].map(String).sort().join(" ") !== ${JSON.stringify(asText(remedy.members).join(" "))}`;
  }
}

function scenarioLines({ calling, steps }: Scenario, remembers: boolean, sorts: boolean): string[] {
  const { setUp = [], step, pooled } = calling;
  return [
    ...setUp,
    "const steps = [",
    ...steps.map((samples) => `  ${scriptValue(samples)},`),
    "];",
    sorts ? "let fronts;" : "let members = [];",
    ...(remembers ? ["const afterStep = [];"] : []),
    `for (const ${pooled ? "step" : "points"} of steps) {`,
    ...indented(
      [
        ...(pooled ? ["const points = [...members, ...step];"] : []),
        ...step,
        ...(remembers ? ["afterStep.push(members);"] : []),
      ],
      2,
    ),
    "}",
  ];
}

function body(program: Program): string[] {
  const { scenarios, expectation } = program;
  const message = JSON.stringify(program.message);
  const run = scenarios.flatMap((scenario, k) => {
    const sorts = scenario.calling.step.some((line) => line.startsWith("fronts ="));
    const lines = scenarioLines(scenario, looksBack(program), sorts);
    return k < scenarios.length - 1 ? ["{", ...indented(lines, 2), "}"] : lines;
  });
  const shown = (name: string) =>
    `console.log(JSON.stringify(${name}, (_, x) => (typeof x === "number" && !isFinite(x) ? String(x) : x)));`;
  if ("fronts" in expectation) {
    const expected = scriptValue(expectation.fronts.map(asText));
    return [
      ...run,
      "",
      shown("fronts"),
      `assert.deepEqual(fronts.map((front) => front.map(String).sort()), ${expected}, ${message});`,
    ];
  }
  if ("remedies" in expectation) {
    const conditions = remediesOf(program).map((remedy) => condition(remedy, scenarios[scenarios.length - 1].config));
    const helper = conditions.some((one) => one.includes("count(")) ? [COUNT] : [];
    return [
      ...run,
      "",
      shown("members"),
      ...helper,
      "assert.ok(",
      `  ${conditions.join(" ||\n    ")},`,
      `  ${message},`,
      ");",
    ];
  }
  // A loop that never ends cannot be stopped from inside.
  if (expectation.crash === "hang") throw new Unprintable();
  return [
    "let finished = false;",
    "try {",
    ...indented([...run, "finished = true;"], 2),
    "} catch (error) {",
    "  console.error(error);",
    "}",
    `assert.ok(finished, ${message});`,
  ];
}

export const JAVASCRIPT_PRINTER: Printer = {
  extension: ".mjs",
  print: (program) =>
    [
      ...program.heading.map((line) => `// ${line}`),
      ...importsOf(program, ['import assert from "node:assert/strict";']),
      "",
      ...body(program),
      "",
    ].join("\n"),
};
