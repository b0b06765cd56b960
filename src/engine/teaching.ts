// The shortest deterioration is often a capacity of 1 in three objectives, or rests on a tie. One that can be drawn teaches more.
import { pinnedObjectives } from "../../fuzz/pins.ts";
import type { Case } from "../../spec/case.ts";
import { noDeterioration } from "../../spec/claims/no-deterioration.ts";
import { demandsOf } from "../../results/demands.ts";
import { DEFAULT_TOLERANCE } from "../../spec/epsilon.ts";
import type { Counterexample, Result } from "../../results/result.ts";
import { equal } from "../../spec/vector.ts";
import type { Builtin } from "../archives/builtins.ts";
import { builtinSubject } from "../subjects/builtin.ts";
import type { FuzzSettings } from "./campaign.ts";
import { fuzzArchive } from "./fuzz.ts";
import { replayCase } from "./replay.ts";

const { id } = noDeterioration;
const DRAWABLE = { objectives: 2, claims: [id], runs: 600, time: undefined, maxSamples: 30 };
const MOST_STRETCH = 6;

function isWorseInEach({ violation: { points } }: Counterexample): boolean {
  return points[0].every((x, i) => x !== points[1][i]);
}

/** The case on a finer and finer grid, with one of the two points moved off the tie. */
function* untied({ config, steps, violation }: Counterexample): Iterable<Case> {
  const [old, member] = violation.points;
  const tied = old.findIndex((x, i) => x === member[i]);
  const worse = config.sense[tied] === "min" ? 1 : -1;
  for (let stretch = 1; stretch <= MOST_STRETCH; stretch++) {
    for (const [moved, by] of [
      [member, worse],
      [old, -worse],
    ] as const) {
      const changed = (sample: readonly number[]) =>
        sample.map((x, i) => x * stretch + (i === tied && equal(sample, moved) ? by : 0));
      yield { config, steps: steps.map((step) => step.map(changed)) };
    }
  }
}

/** Found by search, and then worse in both objectives if that can be had. */
export async function drawableDeterioration(
  builtin: Builtin,
  settings: FuzzSettings,
): Promise<Counterexample | undefined> {
  const searched = await fuzzArchive({ archive: builtin.name }, { capacity: 3, batch: 1, ...settings, ...DRAWABLE });
  const found = searched.claims.find((claim) => claim.id === id)?.counterexample;
  if (!found || isWorseInEach(found) || settings.range) return found;
  for (const candidate of untied(found)) {
    const [{ counterexample }] = await replayCase(
      builtinSubject(builtin),
      { claim: id, case: candidate },
      demandsOf([]),
      DEFAULT_TOLERANCE,
    );
    if (counterexample && isWorseInEach(counterexample) && counterexample.level === found.level) return counterexample;
  }
  return found;
}

export async function withDrawableDeterioration(
  result: Result,
  builtin: Builtin,
  settings: FuzzSettings,
): Promise<Result> {
  const found = result.claims.find((claim) => claim.id === id);
  if ((pinnedObjectives(settings) ?? settings.objectives) !== undefined || !found?.counterexample || found.scopes)
    return result;
  const counterexample = (await drawableDeterioration(builtin, settings)) ?? found.counterexample;
  return { ...result, claims: result.claims.map((claim) => (claim === found ? { ...claim, counterexample } : claim)) };
}
