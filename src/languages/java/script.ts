// Java is compiled once for all cases, so its calling code takes its settings from variables.
import type { Config } from "../../../spec/case.ts";
import type { Vector } from "../../../spec/vector.ts";
import { type Calling, floatLiteral, indented, type Syntax } from "../syntax.ts";

const number = (x: number) => floatLiteral(x, "Double.POSITIVE_INFINITY");
const braces = (point: Vector) => `{${point.map(number).join(", ")}}`;
const rows = (points: readonly Vector[]) => `{${points.map(braces).join(", ")}}`;
/** javac reads a source file in the machine's own encoding. */
const string = (text: string) =>
  JSON.stringify(text).replaceAll(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Each is also a field of ParetoCheck.Config. */
const SETTINGS: readonly (readonly [string, string, (config: Config) => string])[] = [
  ["int", "objectives", ({ objectives }) => String(objectives)],
  ["boolean[]", "maximise", ({ sense }) => `{${sense.map((one) => one === "max").join(", ")}}`],
  ["double[]", "epsilon", ({ epsilon }) => braces(epsilon?.values ?? [])],
  ["int", "capacity", ({ capacity }) => String(capacity ?? 0)],
  ["boolean", "constraints", ({ constraints = false }) => String(constraints)],
];

export const IMPORTS = ["java.util.*", "java.util.function.*", "java.util.stream.*"].map((name) => `import ${name};`);

/** The calling code, after the variables that it uses. With no config, they come from a variable of that name. */
export function withVariables({ setUp, call }: Calling, config?: Config): string[] {
  const text = [...setUp, ...call];
  const used = SETTINGS.filter(([, name]) =>
    text.some((line) => new RegExp(String.raw`(?<![.\w])${name}\b`).test(line)),
  );
  return [
    ...used.map(([type, name, value]) => `${type} ${name} = ${config ? value(config) : `config.${name}`};`),
    ...text,
  ];
}

export const SYNTAX: Syntax = {
  extension: ".java",
  comment: (text) =>
    `// ${text
      .replaceAll("ε", "epsilon")
      .replaceAll("≤", "<=")
      .replaceAll("≥", ">=")
      .replaceAll(/[^ -[\]-~]/g, "?")}`,
  and: "&&",
  or: "||",
  not: "!",
  number,
  count: (list, point) => `count(${list}, ${point.map(number).join(", ")})`,
  size: (list) => `${list}.size()`,
  same: (list, points) => `same(${list}, new double[][] ${rows(points)})`,
  someMember: (test) => `members.stream().anyMatch(member -> ${test((i) => `member[${i}]`)})`,
  noEarlierStep: (test, steps) => `after_step.stream().limit(${steps}).noneMatch(earlier -> ${test("earlier")})`,
  allOffered: () =>
    "members.stream().allMatch(member -> Stream.of(steps).anyMatch(step -> count(List.of(step), member) > 0))",
  item: (lists, k) => `${lists}.get(${k})`,
  length: (lists) => `${lists}.size()`,
  helpers: {
    same: [
      "static boolean same(List<double[]> list, double[][] points) {",
      "  return list.size() == points.length && Stream.of(points).allMatch(point -> count(list, point) == count(List.of(points), point));",
      "}",
    ],
    count: [
      "static long count(List<double[]> list, double... point) {",
      "  return list.stream().filter(one -> IntStream.range(0, point.length).allMatch(i -> one[i] == point[i])).count();",
      "}",
    ],
  },
  run({ calling, config, steps, answerLines: reading, pooled, remembers }, isLast) {
    const called = [
      `List<double[]> given = new ArrayList<>(${pooled ? "members" : ""});`,
      "given.addAll(List.of(step));",
      "var answer = call.apply(given);",
      ...reading,
      ...(remembers ? ["after_step.add(members);"] : []),
    ];
    const lines = [
      ...withVariables(calling, config),
      "",
      "double[][][] steps = {",
      ...steps.map((samples) => `  ${rows(samples)},`),
      "};",
      reading.at(-1)?.startsWith("fronts")
        ? "List<List<double[]>> fronts = List.of();"
        : "List<double[]> members = List.of();",
      ...(remembers ? ["List<List<double[]>> after_step = new ArrayList<>();"] : []),
      "for (double[][] step : steps) {",
      ...indented(called, 2),
      "}",
    ];
    return isLast ? lines : ["{", ...indented(lines, 2), "}"];
  },
  value: (k) => `values[${k}]`,
  print: (name) =>
    `System.out.println(Arrays.deepToString(${name === "fronts" ? "fronts.stream().map(List::toArray)" : name}.toArray()));`,
  assert: (condition, message) => [
    ...`boolean right = ${condition.replaceAll("\n", "\n    ")};`.split("\n"),
    `if (!right) throw new AssertionError(${string(message)});`,
  ],
  assertFinishes(lines, crash, notice, message) {
    if (crash !== "exception") return undefined;
    const caught = ["} catch (Exception error) {", `  throw new AssertionError(${string(message)}, error);`, "}"];
    return [`System.out.println("${notice}");`, "try {", ...indented(lines, 2), ...caught];
  },
  program(imports, helpers, body) {
    const main = ["public static void main(String[] arguments) {", ...indented(body, 2), "}"];
    return [...IMPORTS, ...imports, "", "class Show {", ...indented([...helpers, ...main], 2), "}"];
  },
};
