// What a subject that can be called does: which way its objectives point, and how many it takes.
import type { Driver } from "../../../fuzz/driver.ts";
import type { Finding } from "../../../fuzz/run.ts";
import { MOST_UNASKED, nearestCapacity, type Space } from "../../../fuzz/space.ts";
import type { Config } from "../../../spec/case.ts";
import type { Ending } from "../../../results/ending.ts";
import type { Counts } from "../../../calling/range.ts";
import { isFunction, SHAPES } from "../../../calling/shapes.ts";
import type { Sense, Vector } from "../../../spec/vector.ts";
import { easyConfig, fatalityOf, runEasy } from "../../subjects/easy.ts";
import { type Closeness, closest, keepsAll, meanError, NEAR, type Outcome, uniformSense } from "./closeness.ts";
import { probeConfig, ROOMY } from "./fit.ts";
import { crowdedProbe, easyProbes, type Probe } from "./populations.ts";

/** A slow subject gets fewer probes. */
const PROBING_MS = 1500;
const FEWEST_PROBES = 3;
/** Code that takes the last of these is taken to take any number. */
const COUNTS = [2, 3, 4, 5, 6];

export interface EasyOutcome extends Outcome {
  readonly ending: Ending;
}

/** Runs easy inputs through a subject as it has been read. */
export class EasyRunner {
  /** An exit or a hang, which ends the probing, and which the search must hear of. */
  fatality: Finding | undefined;
  private readonly driver: Driver;
  private readonly space: Space;

  constructor(driver: Driver, space: Space) {
    this.driver = driver;
    this.space = space;
  }

  async run({ population, keep }: Probe, told: readonly Sense[], room = ROOMY): Promise<EasyOutcome> {
    const { space } = this;
    const { shape } = space;
    const capacity = nearestCapacity(space, SHAPES[shape].takesCapacity ? keep : room);
    const plain = probeConfig(told.length, capacity, told);
    const kind = easyConfig(space).epsilon?.kind;
    const config: Config = { ...plain, epsilon: kind && plain.epsilon ? { ...plain.epsilon, kind } : null };
    const run = await runEasy(
      this.driver,
      config,
      isFunction(shape) ? [population] : population.map((sample) => [sample]),
    );
    const { ending } = run;
    this.fatality ??= fatalityOf(run);
    if (run.over) return { population, ending };
    const limited = capacity !== null && capacity < population.length ? capacity : undefined;
    const { placings } = run.trace[run.trace.length - 1];
    return { population, ending, placings, kept: run.monitor.members(), keep: limited, mayForget: !isFunction(shape) };
  }

  async runAll(told: readonly Sense[], most = Infinity, room?: number): Promise<EasyOutcome[]> {
    const outcomes: EasyOutcome[] = [];
    const probes = easyProbes(this.space, told.length).slice(1, 1 + most);
    let began = Infinity;
    for (const probe of probes) {
      if (this.fatality || (outcomes.length >= FEWEST_PROBES && performance.now() - began > PROBING_MS)) break;
      outcomes.push(await this.run(probe, told, room));
      // The first call may have had to compile.
      began = Math.min(began, performance.now());
    }
    return outcomes;
  }

  /** The senses that it acts on when it is told these. Undefined if it is near right under none. */
  async senseWhenTold(told: readonly Sense[]): Promise<Closeness | undefined> {
    let outcomes = await this.runAll(told);
    if (keepsAll(outcomes) && !isFunction(this.space.shape)) {
      // A population shows what it prefers only when it runs out of room.
      if (this.space.capacities) outcomes = await this.runAll(told, Infinity, 3);
      else
        outcomes = [await this.run(crowdedProbe(this.space, told.length), told)].map((one) => ({
          ...one,
          keep: one.kept?.length,
        }));
      if (outcomes[0]?.keep === outcomes[0]?.population.length) return undefined;
    }
    if (!outcomes.some(({ kept }) => kept)) return undefined;
    const found = closest(outcomes, told.length);
    const asTold = meanError(outcomes, told);
    if (asTold <= found.error) return asTold <= NEAR ? { sense: told, error: asTold } : undefined;
    return found.error <= NEAR ? found : undefined;
  }

  /** Whether it answers at all for so many objectives. */
  async takes(sense: Sense, objectives: number): Promise<boolean> {
    return (await this.runAll(uniformSense(sense, objectives), 2)).some(
      ({ ending }) => ending.as === "judged" && !ending.crash,
    );
  }

  /** Whether, given one objective more, it acts on the first ones alone. */
  async ignoresNext(sense: readonly Sense[]): Promise<boolean> {
    const longer = [...sense, sense[0]];
    if (await this.answersAlike(sense, longer)) return true;
    const outcomes = await this.runAll(longer);
    const first = meanError(outcomes, longer, [...sense.keys()]);
    const whole = Math.min(
      meanError(outcomes, longer),
      meanError(outcomes, [...sense, sense[0] === "min" ? "max" : "min"]),
    );
    if (!outcomes.every(({ kept }) => kept) || first > NEAR || first >= whole - 0.1) return false;
    // If it is right without the further objective, and wrong with it, then it has looked at that objective.
    return first === 0 || meanError(await this.runAll(sense), sense) > 0;
  }

  /** Whether it chooses the same points with the last objective as without it, however wrong that choice is. */
  private async answersAlike(sense: readonly Sense[], longer: readonly Sense[]): Promise<boolean> {
    const shorten = (points: readonly Vector[]) => points.map((point) => point.slice(0, sense.length));
    const choiceIn = ({ kept, placings }: Outcome) =>
      JSON.stringify(kept ? shorten(kept).toSorted((a, b) => a[0] - b[0]) : placings);
    const outcomes: Outcome[] = [];
    for (const probe of easyProbes(this.space, longer.length)) {
      const whole = await this.run(probe, longer);
      const short = await this.run({ ...probe, population: shorten(probe.population) }, sense);
      if (!(whole.kept ?? whole.placings) || choiceIn(whole) !== choiceIn(short)) return false;
      outcomes.push(whole);
    }
    if (keepsAll(outcomes)) return false;
    return meanError(outcomes, longer) > 0 || (this.space.shape === "selection" && (await this.keepsBeaten(longer)));
  }

  /** A selection is seldom wrong on easy input for ignoring an objective. So here, that one alone tells the points apart. */
  private async keepsBeaten(sense: readonly Sense[]): Promise<boolean> {
    const [{ population }] = easyProbes(this.space, sense.length);
    const pair = population.slice(0, 2).map((point) => population[0].with(-1, point.at(-1) ?? 0));
    const kept: string[] = [];
    for (const order of [pair, pair.toReversed()])
      kept.push(String((await this.run({ population: order, keep: 1 }, sense)).kept));
    return kept[0] !== kept[1];
  }

  /**
   * The numbers of objectives that it is written for. A count is left out only if it cannot be called with it, or if
   * it is written for the least alone: code that takes two, and looks at a third but not at a fourth, is wrong.
   */
  async objectiveCounts(sense: Sense, least: number, mayTakeOne: boolean): Promise<Counts> {
    if (await this.ignoresNext(uniformSense(sense, least))) return [least];
    const taken: number[] = [];
    for (const count of COUNTS.filter((one) => one > least)) if (await this.takes(sense, count)) taken.push(count);
    if (this.fatality) return { min: least };
    const max = taken.at(-1) ?? least;
    const one = mayTakeOne && least === 2 && max > 2 && meanError(await this.runAll([sense]), [sense]) === 0;
    return max === COUNTS.at(-1) ? { min: one ? 1 : least, max: MOST_UNASKED } : { min: least, max };
  }
}

export function leastObjectives({ objectives }: Space): number {
  return objectives.find((count) => count >= 2) ?? objectives[0] ?? 2;
}

export function toldSense(space: Space, objectives: number): Sense[] {
  const pinned = space.pins.sense;
  return pinned?.length === objectives ? [...pinned] : uniformSense(pinned?.[0] ?? space.senses[0], objectives);
}
