import type { Driver } from "../../fuzz/driver.ts";
import { type Finding, TracedRun } from "../../fuzz/run.ts";
import { nearestCapacity, type Space } from "../../fuzz/space.ts";
import type { Config } from "../../spec/case.ts";
import type { Claim } from "../../spec/claim.ts";
import { epsCoverage } from "../../spec/claims/eps-coverage.ts";
import type { EpsilonKind } from "../../spec/epsilon.ts";
import { nextPlain } from "../../spec/level.ts";
import { archivesOf } from "../../spec/trace.ts";
import { equal, type Vector } from "../../spec/vector.ts";
import { easyConfig, easySample, easyValue, fatalityOf, runEasy, WORST } from "../subjects/easy.ts";
import type { Habits } from "./kinds.ts";

/** Past the widest front that a search builds, with the samples that it then adds. */
const LONGEST_CHAIN = 3000;
const SHORTEST_CHAIN = 16;
/** A slow archive is followed only this long, and the search then stays within the front that it was seen to hold. */
const CHAIN_MS = 1500;
/** Holding one point is no capacity: it is what comparing the wrong way looks like. */
const LEAST_BUILT_IN_CAPACITY = 2;

/** Large enough to tell a share of it from one or two points too many. */
const POLICY_CAPACITY = 40;
const ADAPTING_CHAIN = 150;

export interface Observed extends Habits {
  /** The size at which it stopped growing by itself. */
  readonly limit?: number;
  /** The widest front that it was offered, where time cut that short. */
  readonly reach?: number;
  readonly fatality?: Finding;
  /** Of the kinds of ε that it could be given, those that it covers at. */
  readonly epsilonKinds: readonly EpsilonKind[];
}

const singly = (samples: readonly Vector[]) => samples.map((sample) => [sample]);
const sizesOf = (run: TracedRun) => archivesOf(run.trace).map((members) => members.length);

/** Easy inputs, in the terms of one config. */
class HabitProber {
  /** Once it has exited or hung, it is asked no more. */
  fatality: Finding | undefined;
  config: Config;
  private readonly driver: Driver;
  private readonly space: Space;

  constructor(driver: Driver, space: Space, fatality: Finding | undefined) {
    this.driver = driver;
    this.space = space;
    this.config = easyConfig(space);
    this.fatality = fatality;
  }

  /** What it holds after a good sample and a far worse one. */
  async afterWorse(): Promise<{ good: boolean; bad: boolean }> {
    const good = this.sample(1000, 1000);
    const bad = this.sample(8000, 8000);
    const members = (await this.run([good, bad])).monitor.ledger.memberValues();
    const holds = (sample: Vector) => members.some((member) => equal(member, sample));
    return { good: holds(good), bad: holds(bad) };
  }

  /** Whether it keeps a trade-off between far points, but not always one between neighbouring plain values. */
  async mergesNear(): Promise<boolean> {
    if (Math.max(...sizesOf(await this.run([this.sample(500, 9000), this.sample(9000, 500)]))) < 2) return false;
    for (const along of [1.234, 0.567, 5.678, 4321, 9876]) {
      const near = easyValue(this.space, along);
      const neighbours = [near, nextPlain(near, 1)];
      const pair = [0, 1].map((k) =>
        this.config.sense.map((sense, i) => neighbours[(k + Number(i === 1) + Number(sense === "max")) % 2]),
      );
      const run = await this.run(pair);
      if (!run.over && run.monitor.ledger.members.size < 2) return true;
    }
    return false;
  }

  /** A policy goes back to one size every time, which is well below the capacity and well above nothing. */
  async cutsBack(): Promise<boolean> {
    const { config } = this;
    const capacity = nearestCapacity(this.space, POLICY_CAPACITY) ?? POLICY_CAPACITY;
    const length = Math.min(3 * capacity, LONGEST_CHAIN);
    this.config = { ...config, capacity };
    const sizes = sizesOf(await this.run(Array.from({ length }, (_, k) => this.tradeOff(k, length))));
    this.config = config;
    const [low, ...others] = new Set(sizes.filter((size, k) => size < sizes[k - 1]));
    return others.length === 0 && low >= capacity / 5 && low < capacity - 2;
  }

  /** Whether it says which ε is in force, and that is not the one that it was given. */
  async adaptsEpsilon(): Promise<boolean> {
    const run = await this.run(Array.from({ length: ADAPTING_CHAIN }, (_, k) => this.tradeOff(k, ADAPTING_CHAIN)));
    return run.trace.some(({ epsilon }) => epsilon);
  }

  /** Offers ever more trade-offs, until it holds fewer than it was offered. */
  async chain(): Promise<Pick<Observed, "limit" | "reach">> {
    const longest = Math.min(LONGEST_CHAIN, Math.max(SHORTEST_CHAIN, this.space.maxSamples));
    const run = await this.run([]);
    const { ledger } = run.monitor;
    let spent = 0;
    while (ledger.rows < longest && !run.over) {
      if (spent > CHAIN_MS && ledger.rows >= SHORTEST_CHAIN) return { reach: ledger.rows };
      const count = Math.min(Math.ceil((ledger.rows + 1) / 8), longest - ledger.rows);
      const began = performance.now();
      await run.feed([Array.from({ length: count }, (_, k) => this.tradeOff(ledger.rows + k, LONGEST_CHAIN))]);
      this.fatality ??= fatalityOf(run);
      spent += performance.now() - began;
      if (!run.over && ledger.members.size < ledger.rows) return { limit: Math.max(...sizesOf(run)) };
    }
    return {};
  }

  /** At large values and at small ones, where the two kinds of ε part ways. */
  async covers(): Promise<boolean> {
    for (const [start, gap] of [
      [1000, 20],
      [0.01, 0.008],
    ]) {
      const values = [0, 1, 2, 3, 4, 5].map((k) => easyValue(this.space, start + k * gap));
      const samples = values.map((x, k) =>
        this.config.sense.map((_, i) => (i === 1 ? values[values.length - 1 - k] : x)),
      );
      const run = await this.run(samples, [epsCoverage]);
      if (run.monitor.violations.size > 0) return false;
    }
    return true;
  }

  private tradeOff(k: number, length: number): Vector {
    const along = Math.round(500 + (k * (WORST - 1000)) / length);
    return this.sample(along, WORST - along);
  }

  private sample(first: number, second: number): Vector {
    return easySample(this.space, this.config, first, second);
  }

  private async run(samples: readonly Vector[], claims: readonly Claim[] = []): Promise<TracedRun> {
    if (this.fatality)
      return Object.assign(new TracedRun(this.driver, this.config, { claims, tolerance: 0 }), { over: true });
    const run = await runEasy(this.driver, this.config, singly(samples), claims);
    this.fatality = fatalityOf(run);
    return run;
  }
}

async function coveredKinds(prober: HabitProber, space: Space): Promise<readonly EpsilonKind[]> {
  const kinds: EpsilonKind[] = [];
  for (const kind of space.epsilonKinds) {
    prober.config = easyConfig(space, kind);
    if (await prober.covers()) kinds.push(kind);
  }
  return kinds;
}

async function probeHabits(prober: HabitProber, space: Space): Promise<Observed> {
  const { capacity, epsilon, objectives } = prober.config;
  const { good, bad } = await prober.afterWorse();
  const seen = { keepsDominated: good && bad, prefersWorse: !good, cutsBack: false, epsilonKinds: [] };
  const given = { epsilon: epsilon ? "given" : undefined, capacity: capacity ? "given" : undefined } as const;
  if (objectives === 1) return { ...seen, ...given };
  const merges = given.epsilon ?? ((await prober.mergesNear()) ? "built in" : undefined);
  if (capacity) return { ...seen, ...given, epsilon: merges, cutsBack: await prober.cutsBack() };
  if (epsilon)
    return {
      ...seen,
      ...given,
      adaptsEpsilon: await prober.adaptsEpsilon(),
      epsilonKinds: await coveredKinds(prober, space),
    };
  const { limit, reach } = await prober.chain();
  // With an ε of its own, what the chain lost may be either's doing.
  const bounded = limit !== undefined && (merges !== undefined || limit >= LEAST_BUILT_IN_CAPACITY);
  return {
    ...seen,
    epsilon: merges,
    capacity: bounded ? "built in" : undefined,
    limit: merges ? undefined : limit,
    reach,
  };
}

/** Tries an archive on easy inputs, to see what kind of thing it is. */
export async function observeHabits(driver: Driver, space: Space, fatality?: Finding): Promise<Observed> {
  const prober = new HabitProber(driver, space, fatality);
  return { ...(await probeHabits(prober, space)), fatality: prober.fatality };
}
