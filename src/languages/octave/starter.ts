import { ANSWERS, type Filling, hasBlank, type Invocation, replacing, type Starter } from "../starter.ts";

const SPELT: Partial<Record<NonNullable<Filling>, string>> = {
  first: "a",
  second: "b",
  zero: "0",
  "count of objectives": "size(points, 2)",
};

function calling(output: string, invocation: Invocation): string {
  const given = invocation.given.map(([, filling]) => (filling ? (SPELT[filling] ?? filling) : "[]"));
  const blanks = invocation.given.flatMap(([name, filling]) => (filling ? [] : name));
  return `${output} = ${invocation.name}(${given.join(", ")});${hasBlank(invocation) ? `  % FILL IN: ${blanks.join(", ")}` : ""}`;
}

/** The imports go between its first line and the rest. */
export function writeStarter(starter: Starter): string[] {
  const { shape, parameters, solution, earlier, call } = starter;
  const fields = (solution?.fields ?? []).map(([name, filling]) =>
    filling === "point"
      ? `population(k).${name} = points(k, :)';`
      : `population(k).${name} = ${filling ? "0;" : "[];  % FILL IN"}`,
  );
  const keeps = solution && (shape === "filter" || shape === "selection");
  const body = [
    ...replacing(starter).map((text) => `% ${text}`),
    ...(shape === "dominance" ? ["points = [a; b];"] : []),
    ...(solution
      ? ["for k = 1:size(points, 1)", ...fields.map((line) => `  ${line}`), "end"]
      : shape === "optimiser"
        ? []
        : ["population = points;"]),
    ...(solution && shape === "dominance" ? ["a = population(1); b = population(2);"] : []),
    ...(earlier ? [`% It sets .${earlier.field}.`, calling("population", earlier)] : []),
    calling("answer", call),
    keeps
      ? `answer = [answer.${solution.field}]';  % It must give: ${ANSWERS[shape]}, a row for each`
      : `% answer must be: ${ANSWERS[shape]}`,
  ];
  return [`function answer = wrapped(${parameters.join(", ")})`, ...body.map((line) => `  ${line}`), "end"];
}
