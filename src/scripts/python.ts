import type { Config } from "../../spec/case.ts";
import type { Remedy } from "../../spec/remedy.ts";
import {
  comparisons,
  floatLiteral,
  importsOf,
  indented,
  looksBack,
  type Printer,
  type Program,
  type Scenario,
  sortedPoints,
} from "./program.ts";

const HANG_SECONDS = 5;

export function pythonValue(value: unknown, float = false): string {
  if (Array.isArray(value)) return `[${value.map((item) => pythonValue(item, float)).join(", ")}]`;
  if (typeof value === "number")
    return Number.isSafeInteger(value) && !float ? String(value) : floatLiteral(value, 'float("inf")');
  if (typeof value === "boolean") return value ? "True" : "False";
  if (value === null || value === undefined) return "None";
  if (typeof value !== "object") return JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([key, item]) => `${JSON.stringify(key)}: ${pythonValue(item)}`)
    .join(", ")}}`;
}

export const floats = (value: unknown) => pythonValue(value, true);

function condition(remedy: Remedy, config: Config): string {
  switch (remedy.is) {
    case "held at most":
      return remedy.times === 0
        ? `${floats(remedy.point)} not in members`
        : `members.count(${floats(remedy.point)}) <= ${remedy.times}`;
    case "held more than":
      return remedy.times === 0
        ? `${floats(remedy.point)} in members`
        : `members.count(${floats(remedy.point)}) > ${remedy.times}`;
    case "never held before":
      return `all(${floats(remedy.point)} not in earlier for earlier in after_step[:-1])`;
    case "reached":
      return `any(${comparisons(remedy.corner, config, (i) => `member[${i}]`, floats).join(" and ")} for member in members)`;
    case "size at most":
      return `len(members) <= ${remedy.size}`;
    case "size at least":
      return `len(members) >= ${remedy.size}`;
    case "all offered":
      return `all(any(member == point[: ${config.objectives}] for step in steps for point in step) for member in members)`;
    default:
      return `sorted(after_step[${remedy.step - 1}]) != ${floats(sortedPoints(remedy.members))}`;
  }
}

function scenarioLines({ calling, steps }: Scenario, remembers: boolean, needsSteps: boolean): string[] {
  const { setUp = [], step, pooled } = calling;
  if (steps.length === 1 && !remembers && !needsSteps) return [...setUp, `points = ${floats(steps[0])}`, ...step];
  return [
    ...setUp,
    "steps = [",
    ...steps.map((samples) => `    ${floats(samples)},`),
    "]",
    ...(pooled ? ["members = []"] : []),
    ...(remembers ? ["after_step = []"] : []),
    `for ${pooled ? "step" : "points"} in steps:`,
    ...indented(
      [...(pooled ? ["points = members + step"] : []), ...step, ...(remembers ? ["after_step.append(members)"] : [])],
      4,
    ),
  ];
}

function body(program: Program): string[] {
  const { scenarios, expectation } = program;
  const message = JSON.stringify(program.message);
  const needsSteps = "remedies" in expectation && expectation.remedies.some(({ is }) => is === "all offered");
  const run = scenarios.flatMap((scenario) => [...scenarioLines(scenario, looksBack(program), needsSteps), ""]);
  if ("fronts" in expectation)
    return [
      ...run,
      "print(fronts)",
      `expected = ${floats(expectation.fronts.map(sortedPoints))}`,
      `assert [sorted(front) for front in fronts] == expected, ${message}`,
    ];
  if ("remedies" in expectation) {
    const conditions = expectation.remedies.map((remedy) => condition(remedy, scenarios[scenarios.length - 1].config));
    const lines =
      conditions.length > 1
        ? ["assert (", ...conditions.map((one, k) => `    ${k > 0 ? "or " : ""}${one}`), `), ${message}`]
        : [`assert ${conditions[0]}, ${message}`];
    return [...run, "print(members)", ...lines];
  }
  const watchdog =
    expectation.crash === "hang" ? [`faulthandler.dump_traceback_later(${HANG_SECONDS}, exit=True)`] : [];
  return [
    ...watchdog,
    "finished = False",
    "try:",
    ...indented([...run.slice(0, -1), "finished = True"], 4),
    "except (Exception, SystemExit):",
    "    traceback.print_exc()",
    `assert finished, ${message}`,
  ];
}

export const PYTHON_PRINTER: Printer = {
  extension: ".py",
  print(program) {
    const { heading, expectation } = program;
    const own =
      "crash" in expectation
        ? [...(expectation.crash === "hang" ? ["import faulthandler"] : []), "import traceback"]
        : [];
    return [...heading.map((line) => `# ${line}`), ...importsOf(program, own), "", ...body(program), ""].join("\n");
  },
};
