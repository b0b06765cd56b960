// For one fixed case, what would show that a violation has gone. A mended archive meets at least one of its claim's remedies.
import type { State } from "./claim.ts";
import { equal, type Vector } from "./vector.ts";

export type Remedy =
  | { readonly is: "held at most" | "held more than"; readonly point: Vector; readonly times: number }
  | { readonly is: "never held before"; readonly point: Vector }
  /** Some member is as good as this in every objective that is given. */
  | { readonly is: "reached"; readonly corner: readonly (number | undefined)[] }
  | { readonly is: "size at most" | "size at least"; readonly size: number }
  | { readonly is: "all offered" }
  /** After this step, counted from 1, the members are not these. */
  | { readonly is: "other members"; readonly step: number; readonly members: readonly Vector[] };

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
