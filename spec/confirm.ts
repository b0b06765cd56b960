import type { Case, Change } from "./case.ts";
import type { Claim, Crash, State, Violation } from "./claim.ts";
import { feasibleOf } from "./constraints.ts";
import { Order } from "./order.ts";
import { archivesOf, reportedEpsilon } from "./trace.ts";
import type { Vector } from "./vector.ts";

/** The state after the last step of the trace. */
export function finalState({ config, steps, cycle }: Case, trace: readonly Change[], tolerance: number): State {
  const listed = archivesOf(trace);
  const offered = steps[trace.length - 1] ?? [];
  const feasible = config.constraints ? feasibleOf : (samples: readonly Vector[]) => samples;
  const archives = listed.map(feasible);
  const values = reportedEpsilon(trace, trace.length);
  return {
    config,
    order: new Order(config.sense),
    tolerance,
    epsilon: config.epsilon && values ? { kind: config.epsilon.kind, values } : config.epsilon,
    history: feasible(steps.slice(0, trace.length).flat()),
    offered: feasible(offered),
    members: archives.at(-1) ?? [],
    earlier: archives.slice(0, -1),
    stray: trace.at(-1)?.stray,
    value: trace.at(-1),
    constrained: config.constraints
      ? { previous: listed.at(-2) ?? [], offered, members: listed.at(-1) ?? [] }
      : undefined,
    cycle: cycle && { prefix: steps.length, length: cycle.length },
  };
}

/** Judges the end of an observed run by the plain definition of a claim, without the oracles. */
export function confirm(
  claim: Claim,
  observed: Case,
  trace: readonly Change[],
  tolerance: number,
  crash?: Crash,
): Violation | undefined {
  const witness = claim.violation({ ...finalState(observed, trace, tolerance), crash });
  return witness && { step: observed.steps.length + (observed.cycle?.length ?? 0), ...witness };
}
