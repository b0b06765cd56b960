// How well one way of calling a subject works, and what its answers then mean.
import { spread } from "../../fuzz/pins.ts";
import type { Space } from "../../fuzz/space.ts";
import { placingsOf } from "../../calling/answers/fronts.ts";
import { isList, pick, rowsOf } from "../../calling/answers/shown.ts";
import { keptBy, withoutPayload } from "../../calling/answers/survivors.ts";
import type { Config, Step } from "../../spec/case.ts";
import { Order } from "../../spec/order.ts";
import { type Answer, type Form, type Path, placeOf, type Recipe } from "../../calling/reading.ts";
import type { Shape } from "../../calling/shapes.ts";
import { equal, type Sense, type Vector } from "../../spec/vector.ts";
import { shapeOf, uses } from "../languages/forms.ts";
import { type Trial, type TrialHost, tryRecipe } from "../subjects/trials.ts";
import { choosesByDominance, type Closeness, closest, keepsAll, meanError, type Outcome } from "./closeness.ts";
import { differ, doubtAboutObjectives, type Effect, effectOfNumber } from "./confirm.ts";
import { GETTERS } from "./names.ts";
import { obscurityOf } from "./obscurity.ts";
import type { Returns } from "./options.ts";
import { answersIn, readsPartOfBatch } from "./places.ts";
import { easyProbes, hardProbes, type Probe } from "./populations.ts";

/** What narrows the readings, from the command line. */
export interface Limits extends Pick<Space, "range"> {
  readonly shape?: Shape;
  readonly sense?: readonly Sense[];
  readonly returns?: Returns;
  readonly members?: string;
  /** Its name says that it sorts. */
  readonly namedSort?: boolean;
  /** Its name says that it gives every front. */
  readonly promisesSort?: boolean;
  /** Its language counts positions from 1. */
  readonly fromOne?: boolean;
}

export interface Fit extends Closeness {
  readonly recipe: Recipe;
  readonly answer: Answer;
  readonly returns: Returns;
  readonly objectives: number;
  /** Its error, and how far-fetched its answer is. */
  readonly cost: number;
  /** The share of the easy inputs on which it threw. */
  readonly throwing: number;
  /** A list of numbers is read as ranks only if it has one for each point. */
  readonly isWellFormed: boolean;
  /** It dropped dominated points and kept trade-offs. */
  readonly chooses: boolean;
  /** It never left a sample out. */
  readonly keepsAll: boolean;
}

export interface Probed {
  /** The likeliest first. */
  readonly fits: readonly Fit[];
  readonly trials: readonly Trial[];
}

/** An archive is given room for everything, so that what it drops is what it thinks dominated. */
export const ROOMY = 50;
const EASY_EPSILON = 0.001;

export function probeConfig(objectives: number, capacity: number | null, sense: readonly Sense[] | undefined): Config {
  const fitting = sense && (sense.length === 1 || sense.length === objectives) ? sense : ["min" as const];
  const epsilon = { kind: "additive" as const, values: spread([EASY_EPSILON], objectives) };
  return { objectives, sense: spread(fitting, objectives), epsilon, capacity, seed: 1 };
}

/** An archive gets two steps, so that one which forgets the first is not taken for right. */
function stepsOf({ population }: Probe, holds: boolean | undefined): Step[] {
  const half = population.length >> 1;
  return holds && half > 0 ? [population.slice(0, half), population.slice(half)] : [population];
}

function withConstant(recipe: Recipe, inPlaceOf: Form, value: unknown): Recipe {
  const [before, after] = [inPlaceOf, { is: "constant", value }].map((form) => JSON.stringify(form));
  return JSON.parse(JSON.stringify(recipe).replaceAll(before, after)) as Recipe;
}

function returnsOf(answer: Answer, { answer: scope }: Trial): Returns {
  const shown = pick(scope, placeOf(answer));
  const first = isList(shown) ? shown[0] : undefined;
  if (answer.is === "fronts") return answer.rank || typeof first === "number" ? "ranks" : "fronts";
  if (answer.is === "members" || answer.is === "value") return "points";
  if (answer.inverted) return "dominated";
  return answer.is === "flags" || typeof first === "boolean"
    ? "mask"
    : typeof first === "number"
      ? "positions"
      : "points";
}

/** Judging a payload is the search's work. Here a member counts by its vector, so that a mix-up does not hide the reading. */
function keptIn(
  answer: Answer,
  lookup: (path: Path) => ReturnType<typeof pick>,
  population: readonly Vector[],
): Vector[] | undefined {
  const objectives = population[0].length;
  const byVector = answer.is === "members" && answer.members.vector.length > 0;
  const kept = byVector
    ? { members: rowsOf(lookup, answer.members.vector) }
    : keptBy(answer, lookup, population, objectives);
  const members = kept && "members" in kept ? kept.members : undefined;
  const isVector = (member: unknown) =>
    Array.isArray(member) && member.length === objectives && member.every((x) => typeof x === "number");
  return members?.every(isVector) ? (members as Vector[]) : undefined;
}

function outcomeOf(
  recipe: Recipe,
  answer: Answer,
  { population, keep }: Probe,
  { answer: scope, thrown }: Trial,
): Outcome {
  if (thrown) return { population };
  if (answer.is === "fronts") {
    const placings = placingsOf(pick(scope, answer.at), population, population[0].length, answer);
    const isRank = ([position, front]: readonly number[]) => position >= 0 && front >= 0 && front <= population.length;
    return { population, placings: placings?.length && placings.every(isRank) ? placings : undefined };
  }
  const kept = keptIn(answer, (path) => pick(scope, path), population);
  const selects = shapeOf(recipe, answer) === "selection";
  return { population, kept, keep: selects ? keep : undefined, mayForget: recipe.holds };
}

function allowed({ answer, recipe, returns }: Pick<Fit, "answer" | "recipe" | "returns">, limits: Limits): boolean {
  const named =
    !limits.members ||
    placeOf(answer).some((step) => String(step).replaceAll(/\W/g, "") === limits.members?.replaceAll(/\W/g, ""));
  // A sort that is asked for only so many is not asked for every front.
  const partial = answer.is === "fronts" && uses(recipe, "size", "capacity");
  return (
    named &&
    !partial &&
    (limits.returns ?? returns) === returns &&
    (limits.shape ?? shapeOf(recipe, answer)) === shapeOf(recipe, answer)
  );
}

/** Tries recipes on easy inputs. */
export class Prober {
  /** Trials that cost a process. */
  fatalities = 0;
  private readonly host: TrialHost;
  private readonly limits: Limits;

  constructor(host: TrialHost, limits: Limits) {
    this.host = host;
    this.limits = limits;
  }

  async try(recipe: Recipe, probe: Probe): Promise<Trial> {
    const capacity = recipe.holds ? ROOMY : probe.keep;
    const config = probeConfig(probe.population[0].length, capacity, this.limits.sense);
    const want = { explore: (recipe.make ?? recipe.self) ? GETTERS : "", methods: !recipe.call };
    const trial = await tryRecipe(this.host, recipe, want, config, stepsOf(probe, recipe.holds));
    if (trial.fatal) this.fatalities++;
    return trial;
  }

  async probe(recipe: Recipe, objectives: number): Promise<Probed> {
    const probes = easyProbes(this.limits, objectives);
    const trials: Trial[] = [];
    for (const probe of probes) {
      trials.push(await this.try(recipe, probe));
      const hopeless = trials.length === 2 && trials.every(({ thrown }) => thrown);
      if (hopeless || trials.some(({ fatal }) => fatal)) return { fits: [], trials };
    }
    const candidates = new Map<string, { answer: Answer; returns: Returns }>();
    trials.forEach((trial, k) => {
      for (const found of k > 0 && !trial.thrown ? answersIn(trial.answer, recipe, probes[k].population) : []) {
        const counts = this.limits.fromOne && (found.is === "survivors" || found.is === "fronts");
        const answer = counts ? { ...found, fromOne: true } : found;
        const key = JSON.stringify(answer);
        if (!candidates.has(key)) candidates.set(key, { answer, returns: returnsOf(answer, trial) });
      }
    });
    const throwing = trials.filter(({ thrown }) => thrown).length / trials.length;
    const fits = [...candidates.values()].flatMap(({ answer, returns }): Fit[] => {
      if (!allowed({ answer, recipe, returns }, this.limits)) return [];
      if (!uses(recipe, "kept list") && !this.holdsTogether(answer, trials, probes)) return [];
      if (trials.some((trial, k) => readsPartOfBatch(answer, trial.answer, probes[k].population))) return [];
      const outcomes = probes.map((probe, k) => outcomeOf(recipe, answer, probe, trials[k]));
      const legible = outcomes.filter(({ kept, placings }) => kept ?? placings).length;
      if (legible < 0.7 * (1 - throwing) * trials.length) return [];
      const closeness = closest(outcomes, objectives);
      return [
        {
          ...closeness,
          recipe,
          answer,
          returns,
          objectives,
          throwing,
          isWellFormed:
            returns !== "ranks" ||
            outcomes.every(({ placings, population }) => (placings ?? population).length === population.length),
          chooses: choosesByDominance(outcomes, closeness.sense),
          keepsAll: keepsAll(outcomes),
          cost: closeness.error + obscurityOf(answer, recipe),
        },
      ];
    });
    // Ranks are also flags that say which are dominated. If they go past 1 and are near right, it is the sort that is judged.
    const isSort = (fit: Fit) =>
      fit.answer.is === "fronts" && fit.error < 0.4 && !this.countsDominators(fit, trials, probes);
    const sorts = fits.filter(isSort).map((fit) => placeOf(fit.answer).join());
    const rivals = (fit: Fit) =>
      fit.answer.is === "fronts"
        ? isSort(fit) || !this.countsDominators(fit, trials, probes)
        : !(fit.answer.is === "flags" && sorts.includes(placeOf(fit.answer).join()));
    return { fits: fits.filter(rivals).toSorted((a, b) => a.cost - b.cost), trials };
  }

  /** Why a wrong answer may be our own doing. */
  async doubtAbout({ recipe, answer, objectives }: Fit): Promise<string | undefined> {
    const choosing = (called: Recipe) => async (population: readonly Vector[]) => {
      const probe = { population, keep: Math.ceil(population.length / 3) };
      const { kept, placings } = outcomeOf(called, answer, probe, await this.try(called, probe));
      const isKept = (sample: Vector) => kept?.some((member) => equal(member, sample));
      return (kept ?? placings) && JSON.stringify(placings?.toSorted(([a], [b]) => a - b) ?? population.map(isKept));
    };
    const pools = easyProbes(this.limits, objectives).map(({ population }) => population);
    const filled = withConstant(
      recipe,
      { is: "constant", value: [] },
      pools[0][0].map(() => 0),
    );
    if (JSON.stringify(filled) !== JSON.stringify(recipe) && (await differ(choosing(recipe), choosing(filled), pools)))
      return "its answer depends on a list that we left empty";
    return doubtAboutObjectives(choosing(recipe), pools, this.limits);
  }

  /** Of the number that the recipe gives as how many to keep. */
  effectOfSize({ recipe, answer, sense }: Fit): Promise<Effect> {
    const keptWith = async (population: readonly Vector[], keep: number) => {
      // The calling code never asks for more than there are, and a constant may.
      const trial = await this.try(withConstant(recipe, { is: "size" }, keep), { population, keep });
      return outcomeOf(recipe, answer, { population, keep }, trial).kept?.length;
    };
    const signs = sense.map((one) => (one === "min" ? 1 : -1));
    return effectOfNumber(keptWith, this.limits, signs);
  }

  /** Whether it is also right on ties, duplicates and a lone point. */
  async copesWithHard({ recipe, answer, objectives, sense }: Fit): Promise<boolean> {
    const outcomes: Outcome[] = [];
    for (const probe of hardProbes(this.limits, objectives)) {
      const trial = await this.try(recipe, probe);
      if (trial.fatal) return false;
      outcomes.push(outcomeOf(recipe, answer, probe, trial));
    }
    return meanError(outcomes, sense) === 0;
  }

  /** A list of payloads beside the members is theirs only if it starts in step with them. */
  private holdsTogether(answer: Answer, trials: readonly Trial[], probes: readonly Probe[]): boolean {
    if (answer.is !== "members" || !answer.members.payload || answer.members.vector.length === 0) return true;
    const { vector, payload } = answer.members;
    return trials.some(({ answer: scope, thrown }, k) => {
      const rows = thrown ? undefined : rowsOf((path) => pick(scope, path), [...vector, payload]);
      const { population } = probes[k];
      return rows?.some((row) => !("fault" in withoutPayload(row, population, population[0].length)));
    });
  }

  /** Numbers that are only ever 0 and 1, or that say how many dominate each point, are no ranks, unless we are told so. */
  private countsDominators({ answer, sense }: Fit, trials: readonly Trial[], probes: readonly Probe[]): boolean {
    if (this.limits.shape === "sort" || this.limits.promisesSort || this.limits.returns === "ranks") return false;
    const lists = trials.map(({ answer: scope }) => pick(scope, placeOf(answer)));
    const order = new Order(sense);
    const counts = probes.map(({ population }) =>
      population.map((point) => population.filter((other) => order.dominates(other, point)).length),
    );
    return (
      (!this.limits.namedSort && lists.every((list, k) => JSON.stringify(list) === JSON.stringify(counts[k]))) ||
      (lists.every((list) => !isList(list) || list.every((x) => x === 0 || x === 1)) && lists.some(isList))
    );
  }
}
