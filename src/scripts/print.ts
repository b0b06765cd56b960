// A script for a bug report: the calling code, a case, and an assertion.
import type { Config } from "../../spec/case.ts";
import type { Remedy } from "../../spec/claim.ts";
import type { Check } from "../../spec/mismatch.ts";
import { assignments, type Scenario, type Syntax, Unprintable } from "../languages/syntax.ts";
import type { Expectation } from "./expectation.ts";

/** A script for a crash prints this once its imports have worked. */
export const STARTED = "Running the case.";

export interface Program {
  /** Lines for the comment at the top. */
  readonly heading: readonly string[];
  /** They come after the imports of the calling code. */
  readonly imports: readonly string[];
  /** Cases that the same process has to run first, and then the one that fails. */
  readonly scenarios: readonly Omit<Scenario, "remembers">[];
  readonly expectation: Expectation;
  readonly message: string;
}

function conditionOf(
  remedy: Remedy,
  { config, steps }: { config: Config; steps: readonly unknown[] },
  syntax: Syntax,
): string {
  const afterStep = (k: number) => syntax.item("after_step", k);
  switch (remedy.is) {
    case "held at most":
      return `${syntax.count("members", remedy.point)} ${remedy.times === 0 ? "==" : "<="} ${remedy.times}`;
    case "held more than":
      return `${syntax.count("members", remedy.point)} > ${remedy.times}`;
    case "never held before":
      return syntax.noEarlierStep((members) => `${syntax.count(members, remedy.point)} > 0`, steps.length - 1);
    case "reached":
      return syntax.someMember((value) =>
        remedy.corner
          .flatMap((x, i) =>
            x === undefined ? [] : `${value(i)} ${config.sense[i] === "min" ? "<=" : ">="} ${syntax.number(x)}`,
          )
          .join(` ${syntax.and} `),
      );
    case "size at most":
      return `${syntax.size("members")} <= ${remedy.size}`;
    case "size at least":
      return `${syntax.size("members")} >= ${remedy.size}`;
    case "all offered":
      return syntax.allOffered(config.objectives);
    default:
      return `${syntax.not}${syntax.same(afterStep(remedy.step - 1), remedy.members)}`;
  }
}

function checkText(check: Check, syntax: Syntax): string {
  const value = syntax.value(check.at);
  if ("below" in check) return `${value} < ${syntax.value(check.below)}`;
  const [low, high] = [check.low, check.high].map(
    (end) =>
      syntax.number(Number(end.toPrecision(12))) + (check.times === undefined ? "" : ` * ${syntax.value(check.times)}`),
  );
  return check.low === check.high ? `${value} == ${low}` : `${low} <= ${value} ${syntax.and} ${value} <= ${high}`;
}

function bodyOf({ scenarios, expectation, message }: Program, syntax: Syntax): string[] {
  const remedies = "remedies" in expectation ? expectation.remedies : [];
  const remembers = remedies.some(
    ({ is }) => is === "never held before" || is === "other members" || is === "all offered",
  );
  const run = scenarios.flatMap(({ calling, ...scenario }, k) => {
    const setUp = [...assignments(calling, scenario.config, syntax), ...calling.setUp];
    return syntax.run({ ...scenario, calling: { ...calling, setUp }, remembers }, k === scenarios.length - 1);
  });
  if ("crash" in expectation) {
    const guarded = syntax.assertFinishes(run, expectation.crash, STARTED, message);
    if (!guarded) throw new Unprintable();
    return guarded;
  }
  if ("check" in expectation)
    return [...run, "", syntax.print("values"), ...syntax.assert(checkText(expectation.check, syntax), message)];
  if ("fronts" in expectation) {
    const each = expectation.fronts.map((front, k) => syntax.same(syntax.item("fronts", k), front));
    const right = [`${syntax.length("fronts")} == ${each.length}`, ...each].join(`\n${syntax.and} `);
    return [...run, "", syntax.print("fronts"), ...syntax.assert(right, message)];
  }
  const conditions = remedies.map((remedy) => conditionOf(remedy, scenarios[scenarios.length - 1], syntax));
  return [...run, "", syntax.print("members"), ...syntax.assert(conditions.join(`\n${syntax.or} `), message)];
}

export function printScript(program: Program, syntax: Syntax): string {
  const body = bodyOf(program, syntax);
  const helpers: string[] = [];
  // A helper may call one that comes after it in the table.
  for (const [name, lines] of Object.entries(syntax.helpers ?? {}))
    if ([...body, ...helpers].some((line) => new RegExp(String.raw`(?<![.\w])${name}\(`).test(line)))
      helpers.push(...lines, "");
  const imports = [...new Set(program.scenarios.flatMap(({ calling }) => calling.imports)), ...program.imports];
  const lines = [...program.heading.map((line) => syntax.comment(line)), ...syntax.program(imports, helpers, body)];
  return `${lines.join("\n").replaceAll(/\n{3,}/g, "\n\n")}\n`;
}
