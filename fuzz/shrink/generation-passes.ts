// An optimiser decides how many samples a generation takes, so its cases get smaller only with its settings.
import { Random } from "../../base/random.ts";
import type { Step } from "../../spec/case.ts";
import { equal, type Vector } from "../../spec/vector.ts";
import type { Pass } from "./pass.ts";

export const lowerGenerations: Pass = async (shrinking) => {
  const given = shrinking.best.case;
  for (let generations = 1; generations < (given.config.generations ?? 0); generations++)
    if (await shrinking.offer({ ...given, config: { ...given.config, generations } })) return;
};

const TRIES_FOR_A_CAPACITY = 12;

/** Each generation loses the same share. The points of the violation stay, and chance picks the others and their order. */
export const narrowGenerations: Pass = async (shrinking) => {
  const { case: given, violation } = shrinking.best;
  const was = given.config.capacity ?? 0;
  const random = new Random(given.config.seed);
  const isWitness = (sample: Vector) => violation.points.some((point) => equal(point, sample));
  const narrowed = (step: Step, capacity: number) => {
    const others = random.shuffle(step.filter((sample) => !isWitness(sample)));
    return random.shuffle([...step.filter(isWitness), ...others].slice(0, Math.round((step.length * capacity) / was)));
  };
  for (let capacity = 1; capacity < was; capacity++)
    for (let tries = 0; tries < TRIES_FOR_A_CAPACITY; tries++) {
      const steps = given.steps.map((step) => narrowed(step, capacity));
      if (await shrinking.offer({ ...given, config: { ...given.config, capacity }, steps })) return;
    }
};
