import type { State } from "./claim.ts";
import { without } from "./trace.ts";
import { equal, keyOf, type Vector } from "./vector.ts";

/**
 * What a step chooses from: the members before it and its samples, as a multiset.
 * An optimiser may evaluate points that it never offers to its archive, so only what it was seen to keep counts.
 */
export function poolOf({ config, earlier, offered, members }: State): readonly Vector[] {
  const before = earlier.at(-1) ?? [];
  if (!config.generations) return [...before, ...offered];
  return [...before.filter((old) => !members.some((member) => equal(member, old))), ...members];
}

/** The pool minus the members after the step. */
export function leftOutOf(state: State): readonly Vector[] {
  return without(poolOf(state), state.members);
}

export function distinct(vectors: readonly Vector[]): Vector[] {
  return [...new Map(vectors.map((vector) => [keyOf(vector), vector])).values()];
}
