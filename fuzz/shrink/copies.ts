// A reader blames the copies in a counterexample, so it should have none that the failure does not need.
import type { Case } from "../../spec/case.ts";
import { keyOf, type Vector } from "../../spec/vector.ts";
import { FEW_SAMPLES, type Pass } from "./pass.ts";

export function copiesIn({ steps }: Case): number {
  const samples = steps.flat();
  return samples.length - new Set(samples.map(keyOf)).size;
}

/** Points that differ from `point` in one objective or two: beyond all the samples, or in a gap beside it. */
function neighboursOf(point: Vector, samples: readonly Vector[], objectives: number): Vector[] {
  const moves = Array.from({ length: objectives }, (_, i) => {
    const values = samples.map((sample) => sample[i]);
    const above = Math.min(point[i] + 2, ...values.filter((x) => x > point[i]));
    const below = Math.max(point[i] - 2, ...values.filter((x) => x < point[i]));
    return [Math.max(...values) + 1, Math.min(...values) - 1, (point[i] + above) / 2, (point[i] + below) / 2];
  });
  const inOne = moves.flatMap((values, i) => values.map((x) => point.with(i, x)));
  const inTwo = objectives < 2 ? [] : moves[0].flatMap((x) => moves[1].map((y) => point.with(0, x).with(1, y)));
  return [...inOne, ...inTwo];
}

function withSample(given: Case, position: number, sample: Vector): Case {
  let k = 0;
  return { ...given, steps: given.steps.map((step) => step.map((old) => (k++ === position ? sample : old))) };
}

export const separateCopies: Pass = async (shrinking) => {
  const count = shrinking.best.case.steps.flat().length;
  if (count > FEW_SAMPLES) return;
  for (let position = count - 1; position >= 0; position--) {
    const given = shrinking.best.case;
    const samples = given.steps.flat();
    const point = samples.at(position);
    if (!point || samples.filter((sample) => keyOf(sample) === keyOf(point)).length < 2) continue;
    for (const neighbour of neighboursOf(point, samples, given.config.objectives))
      if (await shrinking.offer(withSample(given, position, neighbour))) break;
  }
};
