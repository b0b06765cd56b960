// Runs small pools through a subject as it has been read, and notes what it makes of each.
import type { Driver } from "../../fuzz/driver.ts";
import { scatteredPool } from "../../fuzz/generate/scattered.ts";
import { Values } from "../../fuzz/generate/values.ts";
import { spread } from "../../fuzz/pins.ts";
import { nearestCapacity, type Space } from "../../fuzz/space.ts";
import type { Case, Change, Config } from "../../spec/case.ts";
import { cutOf, mayBeCut } from "../../spec/cut.ts";
import type { Observation } from "./mistakes.ts";
import { Order } from "../../spec/order.ts";
import { Random } from "../../base/random.ts";
import { isFunction, type Shape, SHAPES } from "../../calling/shapes.ts";
import { archivesOf } from "../../spec/trace.ts";
import { equal, type Vector } from "../../spec/vector.ts";
import { easyValue, runEasy } from "../subjects/easy.ts";
import { ROOMY } from "../learn/choices/fit.ts";
import { easyProbes, hardProbes } from "../learn/choices/populations.ts";

/** One for each step that it answered. */
export function observationsOf({ config, steps }: Case, trace: readonly Change[], shape: Shape): Observation[] {
  const order = new Order(config.sense);
  const archives = archivesOf(trace);
  const fillsUp = SHAPES[shape].takesCapacity === true;
  return trace.flatMap(({ placings, stray }, k): Observation[] => {
    const given = [...(archives[k - 1] ?? []), ...steps[k]];
    const pool = given.map((point) => order.minimised(point));
    if (stray) return [];
    if (placings)
      return [{ pool, fillsUp, fronts: given.map((_, position) => placings.find(([at]) => at === position)?.[1]) }];
    const kept = given.map((point) => archives[k].some((member) => equal(member, point)));
    const judged = { ...config, follows: { isArchive: !isFunction(shape) } };
    const cut = mayBeCut(judged, given.length, steps[k].length) ? cutOf(judged, given, archives[k]) : undefined;
    return [{ pool, kept, fillsUp, cut }];
  });
}

export class Observer {
  /** It crashed, so its observations are not all there. */
  hasCrashed = false;
  private readonly driver: Driver;
  private readonly space: Space;
  private readonly config: Config;
  private readonly random = new Random(11);

  /** Of the config, the senses and any ε are used. */
  constructor(driver: Driver, space: Space, config: Config) {
    this.driver = driver;
    this.space = space;
    this.config = config;
  }

  /** Pools without ties that are too large for its capacity. Each call gives others. */
  async cuts(count: number): Promise<Observation[]> {
    const { random, space } = this;
    const values = new Values("plain", space, false);
    const observations: Observation[] = [];
    for (let k = 0; k < count && !this.hasCrashed; k++) {
      const config = this.configFor(random.pick(this.objectiveCounts()), 3 + random.below(7));
      const size = (config.capacity ?? 0) + 2 + random.below(7);
      observations.push(
        ...(await this.observe(config, scatteredPool(size, new Order(config.sense).worse, values, random))),
      );
    }
    return observations;
  }

  /** Pools with and without ties, on which an archive has room for all. */
  async comparisons(): Promise<Observation[]> {
    const observations: Observation[] = [];
    for (const objectives of this.objectiveCounts()) {
      const coarse = () =>
        Array.from({ length: objectives }, () => easyValue(this.space, 1000 * (1 + this.random.below(3))));
      const tiny = Array.from({ length: 10 }, (_, k) => ({
        population: Array.from({ length: 2 + (k % 4) }, coarse),
        keep: 1 + (k % 2),
      }));
      for (const { population, keep } of [
        ...tiny,
        ...hardProbes(this.space, objectives),
        ...easyProbes(this.space, objectives),
      ]) {
        const config = this.configFor(objectives, isFunction(this.space.shape) ? keep : ROOMY);
        if (!this.hasCrashed) observations.push(...(await this.observe(config, population)));
      }
    }
    return observations;
  }

  /** Larger pools with many ties, in the counterexample's own number of objectives too. */
  async widePools(): Promise<Observation[]> {
    const observations: Observation[] = [];
    for (const objectives of new Set([...this.objectiveCounts(), this.config.objectives]))
      for (const values of [3, 5, 9]) {
        const value = () => easyValue(this.space, 1000 * (1 + this.random.below(values)));
        const pool = Array.from({ length: 24 }, () => Array.from({ length: objectives }, value));
        const config = this.configFor(objectives, isFunction(this.space.shape) ? 2 * values : ROOMY);
        if (!this.hasCrashed) observations.push(...(await this.observe(config, pool)));
      }
    return observations;
  }

  private objectiveCounts(): number[] {
    const { objectives } = this.space;
    const isMixed = new Set(this.config.sense).size > 1;
    return isMixed
      ? [this.config.objectives]
      : objectives.filter((count) => count >= Math.min(2, objectives.at(-1) ?? 2)).slice(0, 2);
  }

  private configFor(objectives: number, room: number): Config {
    const { sense, epsilon } = this.config;
    return {
      objectives,
      sense: sense.length === objectives ? sense : spread([sense[0]], objectives),
      epsilon: epsilon && { kind: epsilon.kind, values: spread([Math.min(0.001, ...epsilon.values)], objectives) },
      capacity: nearestCapacity(this.space, room),
      seed: 1,
    };
  }

  private async observe(config: Config, pool: readonly Vector[]): Promise<Observation[]> {
    const { shape } = this.space;
    const run = await runEasy(this.driver, config, isFunction(shape) ? [pool] : pool.map((point) => [point]));
    this.hasCrashed ||= run.over;
    return observationsOf({ config, steps: run.steps }, run.trace, shape);
  }
}
