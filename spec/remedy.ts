// A mended archive meets at least one of its claim's remedies.
import type { Remedy, State } from "./claim.ts";
import { equal, type Vector } from "./vector.ts";

export function notHeld(point: Vector): Remedy {
  return { is: "held at most", point, times: 0 };
}

/** For a claim about the pool: the point is kept once more, or the step had something else to choose from. */
export function keptAfterAll(point: Vector, state: State): Remedy[] {
  const times = state.members.filter((member) => equal(member, point)).length;
  return [{ is: "held more than", point, times }, ...otherPool(state)];
}

export function otherPool({ earlier }: State): Remedy[] {
  return earlier.length > 0
    ? [{ is: "other members", step: earlier.length, members: earlier[earlier.length - 1] }]
    : [];
}
