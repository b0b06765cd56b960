// What a script asserts, and what it must have printed to be believed.
import type { Crash, Remedy } from "../../spec/claim.ts";
import { claimById } from "../../spec/claims.ts";
import { finalState } from "../../spec/confirm.ts";
import { constrainedOrders } from "../../spec/constraints.ts";
import { frontsOf } from "../../spec/fronts.ts";
import type { Check } from "../../spec/mismatch.ts";
import { Order } from "../../spec/order.ts";
import type { Counterexample } from "../../results/result.ts";
import { type Shape, SHAPES } from "../../calling/shapes.ts";
import { archivesOf } from "../../spec/trace.ts";
import { keyOf, type Vector } from "../../spec/vector.ts";
import { Unprintable } from "../languages/syntax.ts";

export type Expectation =
  | { readonly remedies: readonly Remedy[] }
  | { readonly fronts: readonly (readonly Vector[])[] }
  | { readonly check: Check }
  | { readonly crash: Crash["kind"] };

function rightFronts({ config, steps }: Counterexample): Vector[][] {
  const population = steps[steps.length - 1];
  const order = new Order(config.sense);
  const ranks = frontsOf(
    population,
    config.constraints ? constrainedOrders(order)[0] : (a, b) => order.dominates(a, b),
  );
  return [...new Set(ranks)].toSorted((a, b) => a - b).map((rank) => population.filter((_, k) => ranks[k] === rank));
}

/** Where a claim has no remedies of its own, any other course of events is one. */
function anotherCourse({ trace }: Counterexample, width: number): Remedy[] {
  return archivesOf(trace).flatMap((members, k) =>
    trace[k].added.length + trace[k].removed.length > 0 || k === trace.length - 1
      ? { is: "other members" as const, step: k + 1, members: members.map((member) => member.slice(0, width)) }
      : [],
  );
}

/** `width` is how many values the script's members have: under constraints, they may come with their violations. */
export function expectationFor(
  claim: string,
  counterexample: Counterexample,
  tolerance: number,
  width: number,
): Expectation {
  const { violation, trace, config } = counterexample;
  if (violation.crash) return { crash: violation.crash.kind };
  if (violation.mismatch) {
    if (!violation.mismatch.check) throw new Unprintable();
    return { check: violation.mismatch.check };
  }
  if (trace.at(-1)?.placings)
    return { fronts: rightFronts(counterexample).map((front) => front.map((point) => point.slice(0, width))) };
  const ownWay = !config.constraints && !trace.some((change) => change.epsilon);
  const remedies = ownWay
    ? claimById(claim).remedies?.(violation, finalState(counterexample, trace, tolerance))
    : undefined;
  return { remedies: remedies ?? anotherCourse(counterexample, width) };
}

/** The innermost lists of the last line that a script printed. */
function printedPoints(output: string): Vector[] {
  const line = output.trim().split("\n").at(-1) ?? "";
  const value = (text: string) => Number(text.replaceAll('"', "").replace(/inf$/i, "Infinity"));
  return [...line.matchAll(/\[([^[\]]+)]/g)].map(([, values]) => values.split(/[, ]+/).map(value));
}

/** Whether the script saw just what the harness did. */
export function sawTheSame({ trace, steps, config }: Counterexample, shape: Shape, output: string): boolean {
  const last = trace[trace.length - 1];
  const { value, formula } = SHAPES[shape];
  const cut = (point: Vector) => (formula ? point : point.slice(0, config.objectives));
  const printed = printedPoints(output).map(cut);
  if (last.stray) return printed.length > 0;
  const seen = (value?.printed(steps[steps.length - 1], last) ?? archivesOf(trace).at(-1) ?? []).map(cut);
  const keys = (lists: readonly Vector[]) => lists.map(keyOf).toSorted().join(" ");
  return keys(printed) === keys(seen);
}
