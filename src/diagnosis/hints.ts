import { isFormula } from "../../calling/shapes.ts";
import type { Pins } from "../../fuzz/pins.ts";
import { EasyRunner, leastObjectives, toldSense } from "../learn/choices/behaviour.ts";
import { meanError, uniformSense } from "../learn/choices/closeness.ts";
import { probingSpace } from "../subjects/easy.ts";
import type { Subject } from "../subjects/subject.ts";

/** After a failure: whether the subject follows another convention than the one that it was held to. */
export async function conventionHints(
  { connection, profile, words, drivers }: Subject,
  pins: Pins,
  failedInTwo: boolean,
): Promise<string[]> {
  if (connection.catalogued || profile.fatality || isFormula(profile.shape)) return [];
  const space = probingSpace(profile, { ...pins, sense: pins.sense ?? profile.pattern });
  const runner = new EasyRunner(drivers[0], space);
  const told = toldSense(space, leastObjectives(space));
  if (told.length < 2) return [];
  const other = space.senses.length > 1 && !space.pins.sense ? [uniformSense("max", told.length)] : [];
  for (const sense of [told, ...other]) {
    const acted = await runner.senseWhenTold(sense);
    if (!acted || acted.error > 0.1 || acted.sense.join() === sense.join()) continue;
    const option = [...(new Set(acted.sense).size === 1 ? acted.sense.slice(0, 1) : acted.sense)].join();
    const role = option.includes(",") ? `if its senses were ${option}` : `a ${option}imiser`;
    return [
      `It behaves as ${role}. If that is meant, add --sense ${option} (in a config or the library, sense: "${option.replaceAll(",", '", "')}").`,
    ];
  }
  const twoOnly =
    !failedInTwo &&
    told.length === 2 &&
    space.objectives.includes(3) &&
    (!(await runner.takes(told[0], 3)) || (await runner.ignoresNext(told))) &&
    !runner.fatality &&
    meanError(await runner.runAll(told), told) === 0;
  const hints = [words.hint, twoOnly && "It seems to be written for two objectives. If so, add --objectives 2."];
  return hints.filter((hint) => typeof hint === "string");
}
