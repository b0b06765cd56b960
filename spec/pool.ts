import type { State } from "./claim.ts";
import { without } from "./trace.ts";
import { keyOf, type Vector } from "./vector.ts";

/** What a step chooses from: the members before it and its samples, as a multiset. */
export function poolOf({ earlier, offered }: State): readonly Vector[] {
  return [...(earlier.at(-1) ?? []), ...offered];
}

/** The pool minus the members after the step. */
export function leftOutOf(state: State): readonly Vector[] {
  return without(poolOf(state), state.members);
}

export function distinct(vectors: readonly Vector[]): Vector[] {
  return [...new Map(vectors.map((vector) => [keyOf(vector), vector])).values()];
}
