import fc from "fast-check";
import { epsilonUse } from "../oracles/coverage.ts";
import type { Case, Config } from "../spec/case.ts";
import { ProtocolError } from "../spec/errors.ts";
import { mixSeeds, Random } from "../spec/random.ts";
import { type Campaign, chunkSize, emptyTally, tighterUse, rankOf, ranksBefore, type Tally } from "./campaign.ts";
import { Climber } from "./climb.ts";
import { findCycle } from "./cycles.ts";
import type { Driver } from "./driver.ts";
import { sequenceAt } from "./exhaustive.ts";
import { Generator } from "./generate/generator.ts";
import { planFrom, type Sketch, sketches, stretchAt } from "./generate/plan.ts";
import { play } from "./play.ts";
import { type Observation, Trial } from "./trial.ts";

/** A hang costs the wait as well as the restart. A chunk ends early once it has paid for one. */
const SETBACK = { exception: 0, exit: 1, hang: 8 };
/** The cases of a chunk from this one on extend its most promising earlier ones. */
const FIRST_CLIMB = 42;
const REMEMBERED_CASES = 24;
/** A set on which the archive does not settle costs dozens of passes, so a chunk tries no more after this many. */
const MOST_RESTLESS = 1;

const journals = new WeakMap<Driver, { generation: number; cases: Case[] }>();

/** The first cases and the latest ones that the driver's present process has run. */
function journalOf(driver: Driver): Case[] {
  const journal = journals.get(driver);
  if (journal?.generation === driver.generation) return journal.cases;
  const cases: Case[] = [];
  journals.set(driver, { generation: driver.generation, cases });
  return cases;
}

class Chunk {
  readonly tally = emptyTally();
  private readonly campaign: Campaign;
  private readonly driver: Driver;
  private readonly stopped: () => boolean;
  private readonly first: number;
  private readonly sketches: Sketch[];
  private readonly climber: Climber;
  private readonly random: Random;
  private restless = 0;

  constructor(campaign: Campaign, index: number, driver: Driver, stopped: () => boolean) {
    const seed = mixSeeds(campaign.seed, index);
    this.campaign = campaign;
    this.driver = driver;
    this.stopped = stopped;
    this.first = index * chunkSize(campaign);
    this.sketches = campaign.exhaustive
      ? []
      : fc.sample(sketches(campaign.space), { seed, numRuns: chunkSize(campaign), unbiased: true });
    this.climber = new Climber(campaign.claims);
    this.random = new Random(seed);
  }

  async run(): Promise<void> {
    const { campaign, tally, driver } = this;
    const end = Math.min(this.first + chunkSize(campaign), campaign.runs);
    for (let index = this.first; index < end && tally.setbacks < SETBACK.hang && !this.stopped(); index++) {
      const fresh = journalOf(driver).length === 0;
      try {
        await this.runCase(index);
      } catch (error) {
        if (!(error instanceof ProtocolError) || fresh) throw error;
        // State left by an earlier case can make a reply unreadable, such as a member with too many objectives.
        driver.stop();
        await this.runCase(index);
        tally.garbled++;
        tally.setbacks += SETBACK.exit;
      }
      if (campaign.bail && campaign.deciding.some((claim) => tally.findings.has(claim))) return;
    }
  }

  private newTrial(config: Config): Trial {
    return new Trial(this.driver, config, this.campaign.claims, this.campaign.tolerance, this.tally.events);
  }

  private async generate(index: number): Promise<Trial> {
    const { space, exhaustive } = this.campaign;
    if (exhaustive) {
      const { config, steps } = sequenceAt(exhaustive, index);
      const trial = this.newTrial(config);
      await trial.run(steps);
      return trial;
    }
    const stretch = stretchAt(index);
    const climb = !stretch && index - this.first >= FIRST_CLIMB ? this.climber.next(space, this.random) : undefined;
    const plan = climb?.plan ?? planFrom(space, this.sketches[index - this.first], stretch);
    const generator = climb?.generator ?? new Generator(space, plan);
    const trial = this.newTrial(generator.config);
    if (climb) await trial.run(climb.prefix);
    await play(generator, trial, this.stopped);
    this.climber.consider(plan, trial);
    return trial;
  }

  private async runCase(index: number): Promise<void> {
    const { campaign, tally, driver } = this;
    const earlier = journalOf(driver).slice();
    const trial = await this.generate(index);
    const { ledger, violations } = trial.monitor;
    const keep = (found: Observation | undefined) => {
      const rank = found && rankOf(found, index);
      if (found && rank && ranksBefore(rank, tally.findings.get(found.claim)?.rank))
        tally.findings.set(found.claim, { ...found, rank, earlier });
    };
    const repeatable =
      ledger.rows <= 30 + (trial.config.capacity ?? 0) && (campaign.exhaustive !== undefined || index % 2 === 0);
    if (campaign.claims.includes("limit-stable") && repeatable && !trial.crashed && this.restless < MOST_RESTLESS) {
      const outcome = await findCycle(trial);
      tally.events["repeated sets"]++;
      if (outcome !== "settled") this.restless++;
      if (outcome === "unsettled") tally.unsettled++;
      else if (outcome !== "settled") keep(outcome);
    }
    const crash = violations.get("no-crash")?.crash;
    // A process that was ended from outside has not crashed.
    if (crash && crash.kind === "exit" && this.stopped()) violations.delete("no-crash");
    else if (crash) tally.setbacks += SETBACK[crash.kind];
    if (trial.abandoned) tally.abandoned++;
    for (const claim of violations.keys()) keep(trial.observation(claim));
    for (const [claim, count] of ledger.rounding) tally.rounding[claim] = (tally.rounding[claim] ?? 0) + count;
    tally.epsilonUse = tighterUse(tally.epsilonUse, epsilonUse(ledger));
    tally.cases++;
    if (!driver.isolated || trial.abandoned || (crash && crash.kind !== "exception")) return;
    const journal = journalOf(driver);
    if (journal.push({ config: trial.config, steps: trial.steps }) > REMEMBERED_CASES) journal.splice(2, 1);
  }
}

export async function runChunk(
  campaign: Campaign,
  index: number,
  driver: Driver,
  stopped: () => boolean,
): Promise<Tally> {
  driver.patience = "search";
  const chunk = new Chunk(campaign, index, driver, stopped);
  await chunk.run();
  return chunk.tally;
}
