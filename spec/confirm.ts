import type { Case, Change } from "./case.ts";
import type { State, Violation } from "./claim.ts";
import { claimById } from "./claims.ts";
import { cycleViolation } from "./claims/limit-stable.ts";
import { Order } from "./order.ts";
import { archivesOf, reportedEpsilon } from "./trace.ts";

/** The state after the last step of the trace. */
export function finalState({ config, steps }: Case, trace: readonly Change[], tolerance: number): State {
  const archives = archivesOf(trace);
  const values = reportedEpsilon(trace, trace.length);
  return {
    config,
    order: new Order(config.sense),
    tolerance,
    epsilon: config.epsilon && values ? { kind: config.epsilon.kind, values } : config.epsilon,
    history: steps.slice(0, trace.length).flat(),
    offered: steps[trace.length - 1],
    members: archives[trace.length - 1],
    earlier: archives.slice(0, -1),
  };
}

/** Judges the end of an observed run by the plain definition of a claim, without the oracles. */
export function confirm(
  claim: string,
  observed: Case,
  trace: readonly Change[],
  tolerance: number,
): Violation | undefined {
  const { steps, cycle } = observed;
  const witness = cycle
    ? cycleViolation(archivesOf(trace), steps.length, cycle.length)
    : claimById(claim).violation(finalState(observed, trace, tolerance));
  return witness && { step: cycle ? steps.length + cycle.length : trace.length, ...witness };
}
