import type { Config, Domain, Step } from "../../spec/case.ts";
import { Random } from "../../spec/random.ts";
import type { Vector } from "../../spec/vector.ts";
import type { Space } from "../space.ts";
import { behindDropped } from "./archive-tactics.ts";
import { Front } from "./front.ts";
import type { Plan } from "./plan.ts";
import type { Scene, Sight, Tactic } from "./scene.ts";
import { SWEEPING, TACTICS } from "./tactics.ts";
import { Terrain } from "./terrain.ts";

/** About the most samples sent without a look at the archive, or at the clock. */
const LONGEST_BURST = 64;
/** A wide front is built in about this many steps, so that listing the members after each stays affordable. */
const WIDE_STEPS = 24;

const BLIND: Sight = { members: () => [], evicted: [], refused: [] };

/** Turns a plan into steps, a burst at a time; between bursts it looks at what the archive did. */
export class Generator implements Scene {
  readonly random: Random;
  readonly terrain: Terrain;
  readonly front: Front;
  readonly domain: Domain;
  /** The plan's config, with a preferred region if the archive takes one. */
  readonly config: Config;
  sight = BLIND;
  private readonly plan: Plan;
  private readonly exactBatches: boolean;
  private readonly tactics: readonly Tactic[];
  private readonly gentleTactics: readonly Tactic[];
  /** The objective that this case holds constant, or −1. */
  private readonly constant: number;
  private readonly burstLength: number;
  private readonly samples: Vector[] = [];
  private queued: number[][] = [];
  private seenMembers: readonly Vector[] | undefined;
  private drawn = 0;

  constructor(space: Space, plan: Plan, tactics?: readonly Tactic[]) {
    const { config, opening, attack, stretch } = plan;
    const random = new Random(plan.seed);
    this.plan = plan;
    this.random = random;
    this.domain = space.domain === "extreme" ? "extreme" : "ordinary";
    this.exactBatches = space.pins.batch !== undefined;
    this.terrain = new Terrain(config, this.domain, random, opening, stretch !== undefined);
    this.front = new Front(this.terrain, random, opening || attack, stretch === "wide");
    const ambush = opening > (config.capacity ?? Infinity) && !stretch && random.chance(0.35);
    this.tactics = tactics ?? (ambush ? [behindDropped] : TACTICS.filter((_, i) => plan.tactics[i]));
    this.gentleTactics = stretch ? this.tactics.filter((tactic) => !SWEEPING.has(tactic)) : this.tactics;
    this.constant = !stretch && config.objectives > 1 && random.chance(0.06) ? random.below(config.objectives) : -1;
    const watchful = tactics !== undefined || this.tactics.includes(behindDropped) || random.chance(0.1);
    this.burstLength = stretch === "long" ? LONGEST_BURST : stretch ? 12 : watchful ? random.pick([1, 1, 3]) : 8;
    this.config = space.region && !config.region ? { ...config, region: this.drawRegion() } : config;
  }

  /** Carries on from steps that the archive has already had. */
  continueFrom(steps: readonly Step[]): void {
    for (const step of steps) for (const sample of step) this.samples.push(sample);
  }

  /** The next steps; none when the case is over. */
  burst(): Step[] {
    const { opening, attack } = this.plan;
    this.seenMembers = undefined;
    const inOpening = this.drawn < opening;
    const steps: Step[] = [];
    const end = Math.min(inOpening ? opening : opening + attack, this.drawn + LONGEST_BURST);
    while (this.drawn < end && (inOpening || steps.length < this.burstLength)) {
      const step: Vector[] = [];
      for (let size = this.batchSize(inOpening); size > 0; size--) step.push(this.nextSample());
      steps.push(step);
    }
    return steps;
  }

  members(): readonly Vector[] {
    this.seenMembers ??= this.sight.members();
    return this.seenMembers.length > 0 ? this.seenMembers : this.samples;
  }

  anchor(): Vector {
    const {
      random,
      samples,
      sight: { evicted },
    } = this;
    const source = random.next();
    if (source < 0.35) return samples[samples.length - 1];
    if (source < 0.5) return random.pick(samples);
    return source < 0.6 && evicted.length > 0 ? random.pick(evicted) : random.pick(this.members());
  }

  private batchSize(inOpening: boolean): number {
    const { batch, stretch, opening, attack } = this.plan;
    if (this.exactBatches) return batch;
    if (stretch === "bulk") return attack;
    if (stretch === "wide" && inOpening) return Math.min(Math.ceil(opening / WIDE_STEPS), opening - this.drawn);
    return batch === 1 ? 1 : Math.min(1 + this.random.below(batch), opening + attack - this.drawn);
  }

  private nextSample(): Vector {
    const { plan, random, samples, terrain } = this;
    if (this.queued.length === 0) {
      const ending = this.drawn >= plan.opening + plan.attack - 25;
      if (this.drawn < plan.opening || samples.length === 0) this.queued.push(this.front.next(true));
      else if (random.chance(0.12)) this.queued.push(this.front.next(false));
      else
        this.queued = random
          .pick(ending ? this.tactics : this.gentleTactics)(this)
          .toReversed();
    }
    const sample = this.queued.pop() ?? [];
    if (this.constant >= 0 && samples.length > 0) sample[this.constant] = samples[0][this.constant];
    for (let i = 0; i < sample.length; i++) sample[i] = terrain.legal(sample[i]);
    samples.push(sample);
    this.drawn++;
    return sample;
  }

  private drawRegion(): Config["region"] {
    const { terrain, random } = this;
    const ends = terrain.worse.map((_, i) =>
      [0.4 * random.next() - 0.1, 1.1 - 0.4 * random.next()].map((at) => terrain.legal(terrain.along(i, at))),
    );
    return { lower: ends.map((pair) => Math.min(...pair)), upper: ends.map((pair) => Math.max(...pair)) };
  }
}
