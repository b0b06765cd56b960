import { mixSeeds, Random } from "../../base/random.ts";
import { isFunction } from "../../calling/shapes.ts";
import { sampleCount, type Step } from "../../spec/case.ts";
import type { Claim } from "../../spec/claim.ts";
import { levelOf } from "../../spec/level.ts";
import type { Driver } from "../driver.ts";
import { behindDropped } from "../generate/archive-tactics.ts";
import { Generator } from "../generate/generator.ts";
import { HISTORIES } from "../generate/histories.ts";
import { planFrom } from "../generate/plan.ts";
import { WatchedRun } from "../play.ts";
import { nearestCapacity } from "../space.ts";
import type { Shrinking } from "./pass.ts";

const LARGEST_REGROWN = 300;

/**
 * Deleting samples gets stuck where a shorter failure needs other samples. This pass searches again with one sample
 * fewer than the best: from scratch, or from the best's first steps up to where the archive first let something go.
 */
export async function regrow(
  shrinking: Shrinking,
  claim: Claim,
  driver: Driver,
  tolerance: number,
  round: number,
): Promise<void> {
  const { space } = shrinking;
  const random = new Random(mixSeeds(shrinking.best.case.config.seed, round));
  for (let tries = driver.isolated ? 120 : 600; tries > 0 && !shrinking.over; tries--) {
    const {
      case: { config, steps, cycle, before },
      trace,
    } = shrinking.best;
    const allowed = sampleCount(steps) - 1;
    if (cycle || before || allowed < 3 || allowed > LARGEST_REGROWN) return;
    const firstLoss = trace.findIndex((change) => change.removed.length > 0) + 1;
    const oneCall = isFunction(space.shape) && steps.length === 1;
    const kept = oneCall || random.chance(0.5) ? 0 : random.chance(0.6) ? firstLoss : random.below(steps.length);
    const prefix: readonly Step[] = sampleCount(steps.slice(0, kept)) < allowed ? steps.slice(0, kept) : [];
    const left = allowed - sampleCount(prefix);
    const sketch = {
      objectives: config.objectives,
      attack: left,
      swarm: random.below(2 ** 30),
      seed: random.below(2 ** 31),
    };
    const capacity =
      prefix.length > 0 || config.capacity === null
        ? config.capacity
        : nearestCapacity(space, 1 + random.below(config.capacity));
    const opening = prefix.length > 0 ? 0 : Math.min(left - 1, capacity === null ? random.below(left) : capacity + 1);
    const plan = {
      ...planFrom(space, sketch),
      config: { ...config, capacity },
      level: levelOf(shrinking.best.case),
      history: HISTORIES.brief,
      calls: oneCall ? 1 : undefined,
      opening,
      attack: left - opening,
      batch: space.pins.batch ?? 1,
    };
    const generator = new Generator(space, plan, capacity !== null && random.chance(0.6) ? [behindDropped] : undefined);
    generator.continueFrom(prefix);
    const halt = () => (shrinking.over ? "now" : undefined);
    const run = new WatchedRun(driver, plan.config, { claims: [claim], tolerance, halt });
    await run.feed(prefix);
    await run.play(generator);
    const found = run.finding(claim.id);
    if (found) await shrinking.offer(found.case);
    else if (run.over) return;
  }
}
