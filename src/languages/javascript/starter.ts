import { ANSWERS, type Filling, hasBlank, type Invocation, replacing, type Starter } from "../starter.ts";
import { indented } from "../syntax.ts";

const SPELT: Partial<Record<NonNullable<Filling>, string>> = {
  point: "[...point]",
  sample: "one",
  first: "a",
  second: "b",
  zero: "0",
};

export function writeStarter(starter: Starter): string[] {
  const { shape, parameters, solution, earlier, owner, call, members } = starter;
  const count = `${{ dominance: "a", archive: "point" }[shape as string] ?? "points[0]"}.length`;
  const value = (name: string, filling: Filling) =>
    filling === "count of objectives" ? count : filling ? (SPELT[filling] ?? filling) : `undefined /* ${name} */`;
  const marked = (line: string, isBlank: boolean) => (isBlank ? `${line} // FILL IN` : line);
  const calling = (start: string, invocation: Invocation) =>
    marked(
      `${start}${invocation.name}(${invocation.given.map((one) => value(...one)).join(", ")});`,
      hasBlank(invocation),
    );
  const making = solution
    ? [
        "function solution(point) {",
        ...indented(
          [
            solution.made ? calling("const one = new ", solution.made) : "const one = {};",
            ...(solution.setter ? [calling("one.", solution.setter)] : []),
            ...solution.fields.map(([name, filling]) => marked(`one.${name} = ${value(name, filling)};`, !filling)),
            "return one;",
          ],
          2,
        ),
        "}",
        "",
      ]
    : [];
  const listed = (solutions: string) => (solution ? `${solutions}.map((one) => one.${solution.field})` : solutions);
  const returning = (answer: string) =>
    `return ${answer}; // ${answer.includes("undefined") ? "FILL IN" : "It must give"}: ${ANSWERS[shape]}`;
  if (owner && shape === "archive")
    return [
      ...making,
      "export class wrapped {",
      `  constructor(${parameters.length > 0 ? `{ ${parameters.join(", ")} }` : ""}) {`,
      `    ${calling("this.inner = new ", owner)}`,
      "  }",
      "  add(point) {",
      `    const one = ${solution ? "solution(point)" : "point"};`,
      `    ${calling("this.inner.", call)}`,
      "  }",
      "  members() {",
      `    ${returning(listed(`this.inner${members ? `.${members}` : ""}`))}`,
      "  }",
      "}",
    ];
  const answers: Partial<Record<typeof shape, string>> = {
    filter: listed("answer"),
    selection: listed("answer"),
    sort: solution ? `answer.map((front) => ${listed("front")})` : "answer",
    crowding: solution ? "population.map((one) => undefined)" : "answer",
    optimiser: "answer.map((one) => undefined)",
  };
  const input =
    shape === "dominance"
      ? solution && "[a, b] = [a, b].map(solution);"
      : `const population = points${solution ? ".map(solution)" : ""};`;
  const body = [
    ...replacing(starter).map((text) => `// ${text}`),
    ...(input && shape !== "optimiser" ? [input] : []),
    ...(earlier ? [`// It sets .${earlier.field}.`, calling("", earlier)] : []),
    ...(owner ? [calling("const owner = new ", owner)] : []),
    calling(owner ? "const answer = owner." : "const answer = ", call),
    returning(answers[shape] ?? "answer"),
  ];
  const taken = shape === "optimiser" ? `evaluate, { ${parameters.slice(1).join(", ")} }` : parameters.join(", ");
  return [...making, `export function wrapped(${taken}) {`, ...indented(body, 2), "}"];
}
