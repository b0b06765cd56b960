// How far a formula reaches: which senses it obeys, and how many objectives it takes.
import { MOST_UNASKED } from "../../../fuzz/space.ts";
import type { Case } from "../../../spec/case.ts";
import type { Meaning } from "../../../spec/meaning.ts";
import type { Counts } from "../../../calling/range.ts";
import type { Sense, Vector } from "../../../spec/vector.ts";
import { uniformSense } from "../choices/closeness.ts";
import { type Ask, type Fit, fitOf, probesFor, type Question } from "./meanings.ts";

/** Code that takes so many is taken to take any number. */
const MOST_TRIED = 6;

/** Whether it is also right when it is told the opposite of this sense. */
export async function obeysOpposite(
  question: Question,
  ask: Ask,
  { meaning, sense }: Pick<Fit, "meaning" | "sense">,
): Promise<boolean> {
  const opposite = sense.map((one): Sense => (one === "min" ? "max" : "min"));
  return (await fitOf({ ...question, start: meaning }, ask, opposite))?.error === 0;
}

async function ignoresLast(ask: Ask, probes: readonly Case[]): Promise<boolean> {
  const shorten = (points: readonly Vector[]) => points.map((point) => point.slice(0, -1));
  for (const { config, steps } of probes) {
    const { objectives, sense, references } = config;
    const short = {
      ...config,
      objectives: objectives - 1,
      sense: sense.slice(0, -1),
      references: references && shorten(references),
    };
    if (JSON.stringify(await ask(config, steps[0])) !== JSON.stringify(await ask(short, shorten(steps[0]))))
      return false;
  }
  return true;
}

/** With more objectives, a hypervolume may turn into an estimate, so the meaning comes back too. */
export async function objectivesOf(
  question: Question,
  ask: Ask,
  fit: Pick<Fit, "meaning" | "sense">,
): Promise<{ objectives: Counts; meaning: Meaning }> {
  const least = fit.sense.length;
  let { meaning } = fit;
  for (let count = least + 1; count <= MOST_TRIED; count++) {
    const sense = uniformSense(fit.sense[0], count);
    const asked = { ...question, start: meaning };
    const wider = await fitOf(asked, ask, sense, false);
    if (!wider || (count === least + 1 && wider.error > 0 && (await ignoresLast(ask, probesFor(asked, sense)))))
      return { objectives: count === least + 1 ? [least] : { min: least, max: count - 1 }, meaning };
    if (wider.error === 0) ({ meaning } = wider);
  }
  return { objectives: { min: least, max: MOST_UNASKED }, meaning };
}
