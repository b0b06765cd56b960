import fc from "fast-check";
import { mixSeeds, Random } from "../base/random.ts";
import { isFormula, isOptimiser } from "../calling/shapes.ts";
import { epsilonUse } from "../oracles/coverage.ts";
import { EventCounter } from "../oracles/events.ts";
import { decidesOn } from "../results/demands.ts";
import { crashOf } from "../results/ending.ts";
import { EVERYWHERE, inScope, PLAIN, type Scope, traitsOf } from "../results/scope.ts";
import type { Case, Config } from "../spec/case.ts";
import type { Claim } from "../spec/claim.ts";
import type { Campaign } from "./campaign.ts";
import { Climber } from "./climb.ts";
import { findCycle } from "./cycles.ts";
import type { Driver, Halt } from "./driver.ts";
import { sequenceAt } from "./exhaustive.ts";
import { optimiserCase } from "./generate/evaluations.ts";
import { formulaCase } from "./generate/formulas.ts";
import { Generator } from "./generate/generator.ts";
import { type Plan, planFrom, type Sketch, sketches } from "./generate/plan.ts";
import { journalOf, remember } from "./journal.ts";
import { WatchedRun } from "./play.ts";
import { type Findings, keepBest, rankOf } from "./rank.ts";
import type { Finding } from "./run.ts";
import type { Block } from "./schedule.ts";
import { addEffort, emptyTally, type Tally, tighterUse } from "./tally.ts";

/** An archive that keeps needing a new process has its verdict, and going on for ever would only delay that. */
export const RESTART_BUDGET = 40;
const RESTART_COST = { exception: 0, exit: 1, unreadable: 4, hang: RESTART_BUDGET / 2 };
/** The cases of a block from this one on extend its most promising earlier ones. */
const FIRST_CLIMB = 42;
/** Longer cases are too dear to offer again and again. */
const LONGEST_REPEATED = 30;
/** Repeating a case at least doubles its cost. */
const REPEAT_EVERY = { deciding: 2, surveyed: 6 };
/** In a survey only so many first cases are repeated. One that does not settle costs as much as a hundred others. */
const SURVEYED_FOR_REPEATS = 300;

/** What a block, or a whole search, came to. */
export interface Harvest {
  readonly tally: Tally;
  readonly findings: Findings;
  /** Some finding fails the run. */
  failed: boolean;
  /** Out of RESTART_BUDGET. */
  restartCost: number;
}

export function emptyHarvest(): Harvest {
  return { tally: emptyTally(), findings: new Map(), failed: false, restartCost: 0 };
}

interface Played {
  readonly run: WatchedRun;
  readonly earlier: readonly Case[];
  readonly plan?: Plan;
  cycling?: Finding;
}

const hung = ({ run }: Played) => crashOf(run.ending)?.kind === "hang";

class BlockRunner {
  readonly harvest = emptyHarvest();
  private readonly campaign: Campaign;
  private readonly block: Block;
  private readonly driver: Driver;
  private readonly halt: Halt;
  private readonly sketches: Sketch[];
  private readonly climber: Climber;
  private readonly scopes: readonly Scope[];
  /** The claim that only a repeated set can break, until a set has failed to settle: those cost dozens of passes. */
  private repeatedClaim: Claim | undefined;

  constructor(campaign: Campaign, block: Block, driver: Driver, halt: Halt) {
    const { seed, space, claims, demands, exhaustive } = campaign;
    this.campaign = campaign;
    this.block = block;
    this.driver = driver;
    this.halt = halt;
    const sampling = { seed: mixSeeds(seed, block.first), numRuns: block.end - block.first, unbiased: true };
    this.sketches = exhaustive || isFormula(space.shape) ? [] : fc.sample(sketches(space), sampling);
    this.climber = new Climber(claims.map(({ id }) => id));
    this.scopes = [...new Set([EVERYWHERE, PLAIN, ...Object.values(demands).flatMap((scopes) => scopes ?? [])])];
    this.repeatedClaim = claims.find((claim) => claim.repeated);
  }

  async run(): Promise<void> {
    const { campaign, block, harvest, driver } = this;
    driver.patience = "full";
    for (let index = block.first; index < block.end && !this.halt(); index++) {
      let played = await this.play(index);
      if (hung(played) && driver.patience === "full") played = await this.settle(played, index);
      this.harvestFrom(played, index);
      this.count(played);
      if (harvest.restartCost >= RESTART_BUDGET || (campaign.bail && harvest.failed)) return;
    }
  }

  /** A step went unanswered for the whole timeout. The case is played again at once, in a new process. */
  private async settle(silent: Played, index: number): Promise<Played> {
    this.harvest.tally.silences++;
    this.driver.patience = "brief";
    const again = await this.play(index);
    this.harvestFrom(silent, index, !hung(again));
    // If the search goes on past a hang that repeats, its like need not be waited out.
    if (hung(again)) this.harvest.tally.silences++;
    else this.driver.patience = "full";
    return again;
  }

  private start(config: Config, plan?: Plan): Played {
    const { claims, tolerance } = this.campaign;
    const earlier = journalOf(this.driver);
    const run = new WatchedRun(this.driver, config, {
      claims,
      tolerance,
      halt: this.halt,
      onStep: (step) => counter.count(step),
    });
    const counter = new EventCounter(run.monitor.ledger);
    return { run, earlier, plan };
  }

  private async play(index: number): Promise<Played> {
    const played = await this.playSteps(index);
    const { run, plan } = played;
    if (plan) this.climber.consider(plan, run);
    if (!this.repeatedClaim || !this.isToRepeat(this.repeatedClaim.id, run, index)) return played;
    const outcome = await findCycle(run, this.repeatedClaim);
    run.monitor.ledger.events["repeated sets"]++;
    if (outcome === "settled") return played;
    this.repeatedClaim = undefined;
    if (outcome === "unsettled") this.harvest.tally.unsettled++;
    else played.cycling = outcome;
    return played;
  }

  private isToRepeat(claim: string, { over, config, monitor }: WatchedRun, index: number): boolean {
    const { exhaustive, demands } = this.campaign;
    const { rows } = monitor.ledger;
    if (over || rows > LONGEST_REPEATED + (config.capacity ?? 0)) return false;
    if (exhaustive) return true;
    if (demands[claim]) return index % REPEAT_EVERY.deciding === 0;
    return index % REPEAT_EVERY.surveyed === 0 && index < SURVEYED_FOR_REPEATS && rows <= LONGEST_REPEATED;
  }

  /** A case that does not depend on what the subject does. */
  private wholeCase(index: number): Case | undefined {
    const { space, exhaustive, seed } = this.campaign;
    if (exhaustive) return sequenceAt(exhaustive, index);
    if (isFormula(space.shape)) return formulaCase(space.shape, space, index, new Random(mixSeeds(seed, index)));
    return isOptimiser(space.shape) ? optimiserCase(space, this.sketches[index - this.block.first], index) : undefined;
  }

  private async playSteps(index: number): Promise<Played> {
    const { space, seed } = this.campaign;
    const whole = this.wholeCase(index);
    if (whole) {
      const played = this.start(whole.config);
      await played.run.feed(whole.steps);
      return played;
    }
    const place = index - this.block.first;
    const size = this.block.sizes?.[place];
    const climbs = !size && place >= FIRST_CLIMB;
    const climb = climbs ? this.climber.next(space, new Random(mixSeeds(seed, index))) : undefined;
    const plan = climb?.plan ?? planFrom(space, this.sketches[place], size);
    const generator = climb?.generator ?? new Generator(space, plan);
    const played = this.start(generator.config, plan);
    if (climb) await played.run.feed(climb.prefix);
    await played.run.play(generator);
    return played;
  }

  private harvestFrom({ run, cycling, earlier }: Played, index: number, doubtful = false): void {
    const { harvest } = this;
    const { demands, expected } = this.campaign;
    for (const finding of cycling ? [...run.findings(), cycling] : run.findings()) {
      const { claim, violation } = finding;
      const suspicion = doubtful && violation.crash !== undefined;
      keepBest(harvest.findings, { ...finding, rank: rankOf(demands, finding, index, suspicion), earlier });
      if (expected.includes(claim) || !decidesOn(demands, claim, traitsOf(finding.case))) continue;
      if (!suspicion) harvest.failed = true;
      if (violation.crash) harvest.restartCost += RESTART_COST[violation.crash.kind];
    }
  }

  private count({ run }: Played): void {
    const { harvest, driver } = this;
    const { tally } = harvest;
    const { ledger } = run.monitor;
    const ran = { config: run.config, steps: run.steps };
    const ending = run.endingUnder(this.campaign.demands);
    if (ending.as === "inconclusive") {
      tally.inconclusive[ending.reason] = (tally.inconclusive[ending.reason] ?? 0) + 1;
      if (ending.reason !== "unreadable") return;
      tally.complaint ??= ending.detail;
      harvest.restartCost += RESTART_COST.unreadable;
      return;
    }
    const traits = traitsOf(ran);
    const effort = { cases: 1, events: ledger.events };
    for (const scope of this.scopes) if (inScope(scope, traits)) addEffort(tally, scope, effort);
    for (const [claim, count] of ledger.rounding) tally.rounding[claim] = (tally.rounding[claim] ?? 0) + count;
    tally.epsilonUse = tighterUse(tally.epsilonUse, epsilonUse(ledger));
    if (!ending.crash || ending.crash.kind === "exception") remember(driver, ran);
  }
}

export async function runBlock(campaign: Campaign, block: Block, driver: Driver, halt: Halt): Promise<Harvest> {
  const runner = new BlockRunner(campaign, block, driver, halt);
  await runner.run();
  return runner.harvest;
}
