import { ANSWERS, type Filling, hasBlank, type Invocation, replacing, type Starter } from "../starter.ts";
import { symbol } from "./call.ts";

const SPELT: Partial<Record<NonNullable<Filling>, string>> = {
  point: "points[k, ]",
  first: "a",
  second: "b",
  zero: "0",
  "count of objectives": "ncol(points)",
};

const named = (given: Invocation["given"]) =>
  given.map(([name, filling]) => `${symbol(name)} = ${filling ? (SPELT[filling] ?? filling) : "NULL"}`).join(", ");
const marked = (line: string, invocation: Pick<Invocation, "given">) =>
  hasBlank(invocation) ? `${line}  # FILL IN each NULL` : line;
const calling = (output: string, invocation: Invocation) =>
  marked(`${output} <- ${symbol(invocation.name)}(${named(invocation.given)})`, invocation);

export function writeStarter(starter: Starter): string[] {
  const { shape, parameters, solution, earlier, call } = starter;
  const input = solution
    ? marked(`population <- lapply(seq_len(nrow(points)), function(k) list(${named(solution.fields)}))`, {
        given: solution.fields,
      })
    : "population <- points";
  const keeps = solution && (shape === "filter" || shape === "selection");
  const body = [
    ...replacing(starter).map((text) => `# ${text}`),
    ...(shape === "dominance" ? ["points <- rbind(a, b)"] : []),
    ...(shape === "optimiser" ? [] : [input]),
    ...(solution && shape === "dominance" ? ["a <- population[[1]]; b <- population[[2]]"] : []),
    ...(earlier ? [`# It sets $${earlier.field}.`, calling("population", earlier)] : []),
    calling("answer", call),
    `${keeps ? `do.call(rbind, lapply(answer, function(one) one$${symbol(solution.field)}))` : "answer"}  # It must give: ${ANSWERS[shape]}`,
  ];
  return [`wrapped <- function(${parameters.join(", ")}) {`, ...body.map((line) => `  ${line}`), "}"];
}
