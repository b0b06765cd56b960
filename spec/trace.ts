import type { Change } from "./case.ts";
import { keyOf, type Vector } from "./vector.ts";

/** The members after each step. Steps that changed nothing share one list. */
export function archivesOf(trace: readonly Change[]): (readonly Vector[])[] {
  let members: readonly Vector[] = [];
  return trace.map(({ added, removed }) => {
    if (added.length + removed.length > 0) members = [...without(members, removed), ...added];
    return members;
  });
}

/** Multiset difference. */
export function without(vectors: readonly Vector[], unwanted: readonly Vector[]): readonly Vector[] {
  if (unwanted.length === 0) return vectors;
  const firsts = new Set(unwanted.map((vector) => vector[0]));
  const counts = new Map<string, number>();
  for (const key of unwanted.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return vectors.filter((vector) => {
    const count = firsts.has(vector[0]) ? counts.get(keyOf(vector)) : undefined;
    if (count) counts.set(keyOf(vector), count - 1);
    return !count;
  });
}

/** The ε that the archive last reported within the first `steps` steps. */
export function reportedEpsilon(trace: readonly Change[], steps: number): readonly number[] | undefined {
  return trace.slice(0, steps).findLast((change) => change.epsilon)?.epsilon;
}
