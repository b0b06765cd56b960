import type { Config } from "../../spec/case.ts";
import type { Remedy } from "../../spec/remedy.ts";
import type { Vector } from "../../spec/vector.ts";
import {
  comparisons,
  floatLiteral,
  importsOf,
  indented,
  looksBack,
  type Printer,
  type Program,
  type Scenario,
  Unprintable,
} from "./program.ts";

export const javaDouble = (x: number) => floatLiteral(x, "Double.POSITIVE_INFINITY");
const braces = (point: Vector) => `{${point.map(javaDouble).join(", ")}}`;
const rows = (points: readonly Vector[]) => `{${points.map(braces).join(", ")}}`;

const HELPERS = {
  count: [
    "static long count(List<double[]> list, double... point) {",
    "  return list.stream().filter(one -> IntStream.range(0, point.length).allMatch(i -> one[i] == point[i])).count();",
    "}",
  ],
  same: [
    "static boolean same(List<double[]> list, double[][] points) {",
    "  return list.size() == points.length && Stream.of(points).allMatch(point -> count(list, point) == count(List.of(points), point));",
    "}",
  ],
};

function condition(remedy: Remedy, config: Config): string {
  const values = "point" in remedy ? remedy.point.map(javaDouble).join(", ") : "";
  switch (remedy.is) {
    case "held at most":
      return `count(members, ${values}) ${remedy.times === 0 ? "==" : "<="} ${remedy.times}`;
    case "held more than":
      return `count(members, ${values}) > ${remedy.times}`;
    case "never held before":
      return `afterStep.stream().limit(steps.length - 1).allMatch(earlier -> count(earlier, ${values}) == 0)`;
    case "reached":
      return `members.stream().anyMatch(member -> ${comparisons(remedy.corner, config, (i) => `member[${i}]`, javaDouble).join(" && ")})`;
    case "size at most":
      return `members.size() <= ${remedy.size}`;
    case "size at least":
      return `members.size() >= ${remedy.size}`;
    case "all offered":
      return "members.stream().allMatch(member -> Stream.of(steps).anyMatch(step -> count(List.of(step), member) > 0))";
    default:
      return `!same(afterStep.get(${remedy.step - 1}), new double[][] ${rows(remedy.members)})`;
  }
}

function scenarioLines({ calling, steps }: Scenario, remembers: boolean): string[] {
  const { setUp = [], step, pooled } = calling;
  const sorts = step.some((line) => line.includes("fronts."));
  return [
    ...setUp,
    "double[][][] steps = {",
    ...steps.map((samples) => `  ${rows(samples)},`),
    "};",
    sorts ? "List<List<double[]>> fronts = new ArrayList<>();" : "List<double[]> members = new ArrayList<>();",
    ...(remembers ? ["List<List<double[]>> afterStep = new ArrayList<>();"] : []),
    "for (double[][] step : steps) {",
    `  List<double[]> points = new ArrayList<>(${pooled ? "members" : "List.of(step)"});`,
    ...indented(
      [...(pooled ? ["points.addAll(List.of(step));"] : []), sorts ? "fronts.clear();" : "members.clear();", ...step],
      2,
    ),
    ...(remembers ? ["  afterStep.add(new ArrayList<>(members));"] : []),
    "}",
  ];
}

function body(program: Program): string[] {
  const { scenarios, expectation } = program;
  const fail = (cause = "") =>
    `throw new AssertionError(${JSON.stringify(program.message).replaceAll(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`)}${cause});`;
  const run = scenarios.flatMap((scenario, k) => {
    const lines = scenarioLines(scenario, looksBack(program));
    return k < scenarios.length - 1 ? ["{", ...indented(lines, 2), "}"] : lines;
  });
  if ("crash" in expectation) {
    if (expectation.crash !== "exception") throw new Unprintable();
    return ["try {", ...indented(run, 2), "} catch (Exception error) {", `  ${fail(", error")}`, "}"];
  }
  if ("fronts" in expectation) {
    const each = expectation.fronts.map((front, k) => `same(fronts.get(${k}), new double[][] ${rows(front)})`);
    const right = [`fronts.size() == ${each.length}`, ...each].join("\n        && ");
    const shown = "System.out.println(Arrays.deepToString(fronts.stream().map(List::toArray).toArray()));";
    return [...run, "", shown, `boolean right = ${right};`, `if (!right) ${fail()}`];
  }
  const conditions = expectation.remedies.map((remedy) => condition(remedy, scenarios[scenarios.length - 1].config));
  return [
    ...run,
    "",
    "System.out.println(Arrays.deepToString(members.toArray()));",
    `boolean right = ${conditions.join("\n        || ")};`,
    `if (!right) ${fail()}`,
  ];
}

export const JAVA_PRINTER: Printer = {
  extension: ".java",
  print(program) {
    const main = body(program);
    const uses = (name: string) => main.some((line) => line.includes(`${name}(`));
    const helpers = [
      ...(uses("count") || uses("same") ? [...HELPERS.count, ""] : []),
      ...(uses("same") ? [...HELPERS.same, ""] : []),
    ];
    return [
      ...program.heading.map(
        (line) =>
          `// ${line
            .replaceAll("ε", "epsilon")
            .replaceAll("≤", "<=")
            .replaceAll("≥", ">=")
            .replaceAll(/[^ -[\]-~]/g, "?")}`,
      ),
      ...importsOf(program, ["java.util.*", "java.util.stream.*"]).map((name) => `import ${name};`),
      "",
      "class Show {",
      ...indented(
        [...helpers, "public static void main(String[] arguments) throws Exception {", ...indented(main, 2), "}"],
        2,
      ),
      "}",
      "",
    ].join("\n");
  },
};
