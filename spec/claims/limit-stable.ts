import { defineClaim, type Witness } from "../claim.ts";
import { equal, showVector, type Vector } from "../vector.ts";

/** How often a cycle must come round unchanged. A run cannot show "for ever", and an archive may hide state. */
export const CYCLE_REPEATS = 200;

/** As sets: trading one copy of a duplicate for a copy of another changes nothing. */
function difference(a: readonly Vector[], b: readonly Vector[]): readonly Vector[] {
  const missing = (from: readonly Vector[], other: readonly Vector[]) =>
    from.filter((point) => !other.some((held) => equal(held, point)));
  return [...missing(a, b), ...missing(b, a)];
}

/**
 * `archives` are the members after each step of a prefix and of whole turns of a cycle.
 * It fails when every turn passes through the same archives, and those are not all the same.
 */
function cycleViolation(archives: readonly (readonly Vector[])[], prefix: number, cycle: number): Witness | undefined {
  const start = archives[prefix - 1] ?? [];
  const turns = archives.slice(prefix);
  if (turns.length < 2 * cycle || difference(start, turns[cycle - 1]).length > 0) return undefined;
  if (turns.some((archive, step) => difference(archive, turns[step % cycle]).length > 0)) return undefined;
  const moving = turns
    .slice(0, cycle)
    .map((archive) => difference(archive, start))
    .find((points) => points.length > 0);
  return moving && { points: moving.slice(0, 2) };
}

export const limitStable = defineClaim({
  id: "limit-stable",
  statement: "if the same samples are offered again and again, it stops changing",
  source: "Section 5.1; this project's definition, after López-Ibáñez, Knowles and Laumanns (2011)",
  evidence: "live archive",
  repeated: true,
  testedBy: () => ["repeated sets"],
  violation: ({ cycle, earlier, members }) =>
    cycle && cycleViolation([...earlier, members], cycle.prefix, cycle.length),
  explain: ({ points }) =>
    `Each turn of the cycle brings it back to where it was, and ${points.map(showVector).join(" and ")} ` +
    `${points.length > 1 ? "come and go" : "comes and goes"} in every turn (run for ${CYCLE_REPEATS} turns).`,
});
