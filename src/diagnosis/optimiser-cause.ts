// Why a whole optimiser loses its best member. These mistakes lie between its stages, so no test of one function sees them.
import type { Driver } from "../../fuzz/driver.ts";
import type { Space } from "../../fuzz/space.ts";
import type { Cause, Counterexample } from "../../results/result.ts";
import { archivesOf } from "../../spec/trace.ts";
import { equal, type Vector } from "../../spec/vector.ts";
import { easySample, runEasy } from "../subjects/easy.ts";

const CAUSES = {
  maximises: {
    says: "It keeps the largest values, and evaluate gives values to be minimised.",
    fix: "Negate the values on their way in and on their way out, or add --sense max.",
  },
  "returns-offspring": {
    says: "It gives the offspring of its last generation, and not the survivors.",
    fix: "Merge parents and offspring, select, and return that selection. See that a selection comes after the last evaluation.",
  },
  "moving-members": {
    says: "Its archive seems to hold the solutions themselves, and not copies. When one of them moves, the member changes with it.",
    fix: "Store a copy of the position and of the objective values, as with copy.deepcopy(particle).",
  },
};
const GENERATIONS = 4;
const SAMPLES = 400;

/** `source` is the text of the function that we call. */
export async function causeInOptimiser(
  driver: Driver,
  space: Space,
  { config: given }: Counterexample,
  source: string,
): Promise<Cause | undefined> {
  const config = { ...given, generations: GENERATIONS };
  const runOn = async (badness: (k: number) => number) => {
    const samples = Array.from({ length: SAMPLES }, (_, k) => easySample(space, config, badness(k), badness(k)));
    const run = await runEasy(driver, config, [samples]);
    return { steps: run.steps, sets: archivesOf(run.trace), last: run.steps.length - 1 };
  };
  const named = (id: keyof typeof CAUSES) => ({ id, ...CAUSES[id] });
  const holds = (set: readonly Vector[], point: Vector) => set.some((member) => equal(member, point));
  const { steps, sets, last } = await runOn((k) => 500 + 20 * k);
  // Every sample is worse than the one before, so sound code holds on to the first.
  if (
    last < 1 ||
    sets[last].length === 0 ||
    sets[last].some((member) => holds(sets[0], member) && !holds(steps[1], member))
  )
    return undefined;
  const improving = await runOn((k) => 9000 - 20 * k);
  const final = improving.sets.at(-1) ?? [];
  if (final.length > 0 && final.every((member) => holds(improving.steps[0], member))) return named("maximises");
  const recent = steps.slice(last - 1).flat();
  if (!sets[last].every((member) => holds(recent, member))) return undefined;
  // From outside, the front of the offspring looks just like an archive whose members have moved.
  const isWholeGeneration = steps[last].every((sample) => holds(sets[last], sample));
  return named(!isWholeGeneration && /swarm|particle|pso|veloc/i.test(source) ? "moving-members" : "returns-offspring");
}
