import type { Config, Step } from "../../spec/case.ts";
import type { Level } from "../../spec/level.ts";
import { Random } from "../../base/random.ts";
import type { Vector } from "../../spec/vector.ts";
import { SMALL } from "../schedule.ts";
import type { Space } from "../space.ts";
import { behindDropped } from "./archive-tactics.ts";
import { nearFront } from "./front-tactics.ts";
import { Front } from "./front.ts";
import { HISTORIES, type Phase } from "./histories.ts";
import { infeasibilities } from "./infeasibility.ts";
import type { Plan } from "./plan.ts";
import type { Scene, Sight, Tactic } from "./scene.ts";
import { TACTICS } from "./tactics.ts";
import { Terrain } from "./terrain.ts";
import { Values } from "./values.ts";

/** About the most samples sent without a look at the archive, or at the clock. */
const LONGEST_BURST = 64;
/** A wide front is built in about this many steps, so that listing the members after each stays affordable. */
const BUILDING_STEPS = 24;

const BLIND: Sight = { members: () => [], epsilon: () => null, evicted: [], refused: [] };

/** Turns a plan into steps, a burst at a time; between bursts it looks at what the archive did. */
export class Generator implements Scene {
  readonly random: Random;
  readonly terrain: Terrain;
  readonly front: Front;
  readonly level: Level;
  readonly values: Values;
  /** The plan's config, with a preferred region if the archive takes one. */
  readonly config: Config;
  sight = BLIND;
  private readonly plan: Plan;
  private readonly exactBatches: boolean;
  private readonly phases: readonly Phase[];
  private readonly total: number;
  /** The objective that every sample has the same, or −1. */
  private readonly constant: number;
  private readonly burstLength: number;
  private readonly infeasibility: (() => number) | undefined;
  private readonly samples: Vector[] = [];
  private queued: number[][] = [];
  private seenMembers: readonly Vector[] | undefined;
  private drawn = 0;
  private phase = -1;
  private leftInPhase = 0;

  constructor(space: Space, plan: Plan, only?: readonly Tactic[]) {
    const { config, level, history, opening, attack } = plan;
    const random = new Random(plan.seed);
    const big = opening > SMALL && history !== HISTORIES.brief && history !== HISTORIES.scattered;
    this.plan = plan;
    this.random = random;
    this.level = level;
    this.values = new Values(level, space, config.epsilon?.kind === "multiplicative");
    this.exactBatches = space.pins.batch !== undefined;
    const frontSize = history === HISTORIES.long ? 0 : history.wide ? Math.max(opening, SMALL) : opening;
    this.terrain = new Terrain(config, this.values, random, {
      frontSize,
      tame: big || history.wide,
      wide: history.wide,
    });
    this.front = new Front(this.terrain, random, opening || attack, history.wide);
    const ambush = !big && opening > (config.capacity ?? Infinity) && plan.calls !== 1 && random.chance(0.35);
    const tactics = only ?? (ambush ? [behindDropped] : TACTICS.filter((_, i) => plan.tactics[i]));
    this.phases = history.phases({ opening, attack, tactics, random }).filter(({ samples }) => samples > 0);
    this.total = Math.min(
      plan.most,
      this.phases.reduce((sum, { samples }) => sum + samples, 0),
    );
    this.constant =
      history !== HISTORIES.scattered && this.front.flatValues === 1 && random.chance(0.7) ? this.front.flat : -1;
    const watchful = only !== undefined || tactics.includes(behindDropped) || random.chance(0.1);
    const bigBurst = history === HISTORIES.long ? LONGEST_BURST : 20;
    this.burstLength = big ? bigBurst : watchful ? random.pick([1, 1, 3]) : 8;
    this.infeasibility = config.constraints ? infeasibilities(random, level, big || history.wide) : undefined;
    this.config = space.region && !config.region ? { ...config, region: this.drawRegion() } : config;
  }

  /** Carries on from steps that the archive has already had. */
  continueFrom(steps: readonly Step[]): void {
    for (const step of steps) for (const sample of step) this.samples.push(sample.slice(0, this.config.objectives));
  }

  /** The next steps; none when the case is over. */
  burst(): Step[] {
    const { plan, total, random } = this;
    this.seenMembers = undefined;
    this.terrain.follow(this.sight.epsilon());
    if (this.drawn >= total) return [];
    if (plan.calls) {
      const population = this.step(Math.min(Math.ceil(total / plan.calls), total - this.drawn));
      return [random.chance(0.5) ? random.shuffle(population) : population];
    }
    const { building } = this.currentPhase();
    const end = Math.min(this.drawn + this.leftInPhase, this.drawn + LONGEST_BURST, total);
    const steps: Step[] = [];
    while (this.drawn < end && (building || steps.length < this.burstLength)) steps.push(this.step(this.batchSize()));
    return steps;
  }

  members(): readonly Vector[] {
    this.seenMembers ??= this.sight.members();
    return this.seenMembers.length > 0 ? this.seenMembers : this.samples;
  }

  earlier(): Vector {
    const { random, samples, plan } = this;
    // Of a front that has been replaced, only the latest samples are still near it.
    return samples[samples.length - 1 - random.below(Math.min(samples.length, 2 * plan.opening + 1))];
  }

  anchor(): Vector {
    const { random, samples } = this;
    const { evicted } = this.sight;
    const source = random.next();
    if (source < 0.35) return samples[samples.length - 1];
    if (source < 0.5) return random.pick(samples);
    return source < 0.6 && evicted.length > 0 ? random.pick(evicted) : random.pick(this.members());
  }

  /** The last phase goes on, if a pinned batch runs past its end. */
  private currentPhase(): Phase {
    if (this.leftInPhase <= 0 && this.phase + 1 < this.phases.length) {
      this.leftInPhase = this.phases[++this.phase].samples;
      this.queued = [];
    }
    return this.phases[this.phase];
  }

  private batchSize(): number {
    const { batch, history, opening } = this.plan;
    if (this.exactBatches) return batch;
    const { building, samples } = this.currentPhase();
    const wished = batch === 1 ? 1 : 1 + this.random.below(batch);
    if (!history.wide) return Math.min(wished, this.total - this.drawn);
    const affordable = building && opening > 2 * SMALL ? Math.ceil(samples / BUILDING_STEPS) : 1;
    return Math.min(Math.max(wished, affordable), this.leftInPhase, this.total - this.drawn);
  }

  private step(size: number): Vector[] {
    const step: Vector[] = [];
    while (step.length < size) step.push(this.nextSample());
    return step;
  }

  private nextSample(): Vector {
    const { random, samples, values, infeasibility } = this;
    const { tactics, building } = this.currentPhase();
    if (this.queued.length === 0) {
      // A tactic needs a sample to build on, and one tactic alone would never leave that sample's neighbourhood.
      const fresh = !building && (samples.length === 0 || (this.leftInPhase > 1 && random.chance(0.12)));
      this.queued = (fresh ? nearFront : random.pick(tactics))(this).toReversed();
    }
    const sample = this.queued.pop() ?? [];
    if (this.constant >= 0 && samples.length > 0) sample[this.constant] = samples[0][this.constant];
    for (let i = 0; i < sample.length; i++) sample[i] = values.nearest(sample[i]);
    samples.push(sample);
    this.drawn++;
    this.leftInPhase--;
    return infeasibility ? [...sample, infeasibility()] : sample;
  }

  private drawRegion(): Config["region"] {
    const { terrain, random, values } = this;
    const ends = terrain.worse.map((_, i) =>
      [0.4 * random.next() - 0.1, 1.1 - 0.4 * random.next()].map((at) => values.nearest(terrain.along(i, at))),
    );
    return { lower: ends.map((pair) => Math.min(...pair)), upper: ends.map((pair) => Math.max(...pair)) };
  }
}
