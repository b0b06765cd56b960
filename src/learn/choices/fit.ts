// How well one way of calling a subject works, and what its answers then mean.
import { placingsOf } from "../../../calling/answers/fronts.ts";
import { isList, pick, rowsOf } from "../../../calling/answers/shown.ts";
import { keptBy, withoutPayload } from "../../../calling/answers/survivors.ts";
import { type Answer, type Path, placeOf, type Recipe } from "../../../calling/reading.ts";
import type { Shape } from "../../../calling/shapes.ts";
import { spread } from "../../../fuzz/pins.ts";
import type { Space } from "../../../fuzz/space.ts";
import type { Config, Step } from "../../../spec/case.ts";
import { Order } from "../../../spec/order.ts";
import type { Sense, Vector } from "../../../spec/vector.ts";
import { SENSE_OF_ALL, SENSE_OF_EACH, shapeOf, uses } from "../../languages/forms.ts";
import type { Trial } from "../../subjects/trials.ts";
import type { Candidate, CallTried } from "../family.ts";
import type { Returns } from "../options.ts";
import { answersIn, readsPartOfBatch } from "../places.ts";
import { choosesByDominance, closest, keepsAll, type Outcome } from "./closeness.ts";
import { obscurityOf } from "./obscurity.ts";
import type { Probe } from "./populations.ts";

/** What narrows the readings, from the command line. */
export interface Limits extends Pick<Space, "range"> {
  readonly shape?: Shape;
  readonly sense?: readonly Sense[];
  readonly objectives?: number;
  readonly returns?: Returns;
  readonly members?: string;
  /** Its name says that it sorts. */
  readonly namedSort?: boolean;
  /** Its name says that it gives every front. */
  readonly promisesSort?: boolean;
  /** Its language counts positions from 1. */
  readonly fromOne?: boolean;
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
export function stepsOf({ population }: Probe, holds: boolean | undefined): Step[] {
  const half = population.length >> 1;
  return holds && half > 0 ? [population.slice(0, half), population.slice(half)] : [population];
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

export function outcomeOf(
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

function allowed(
  { answer, recipe, returns }: Pick<Candidate, "answer" | "recipe" | "returns">,
  limits: Limits,
): boolean {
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

/** The easy inputs, and what one call made of each. */
export interface Probed {
  readonly probes: readonly Probe[];
  readonly trials: readonly Trial[];
}

/** With a dominance test of ours, a slip in the code's own would never show. */
const BORROWED = 0.5;
const WRONG_SENSE = 0.2;

function penaltyOf(recipe: Recipe, sense: readonly Sense[], limits: Limits): number {
  const told = limits.sense ?? (uses(recipe, ...SENSE_OF_EACH, ...SENSE_OF_ALL) ? ["min"] : undefined);
  const agrees = !told || sense.every((one, i) => one === (told[i] ?? told[0]));
  return (agrees ? 0 : WRONG_SENSE) + (uses(recipe, "dominates method", "dominance") ? BORROWED : 0);
}

/** A list of payloads beside the members is theirs only if it starts in step with them. */
function holdsTogether(answer: Answer, { probes, trials }: Probed): boolean {
  if (answer.is !== "members" || !answer.members.payload || answer.members.vector.length === 0) return true;
  const { vector, payload } = answer.members;
  return trials.some(({ answer: scope, thrown }, k) => {
    const rows = thrown ? undefined : rowsOf((path) => pick(scope, path), [...vector, payload]);
    const { population } = probes[k];
    return rows?.some((row) => !("fault" in withoutPayload(row, population, population[0].length)));
  });
}

/** Numbers that are only ever 0 and 1, or that say how many dominate each point, are no ranks, unless we are told so. */
function countsDominators({ answer, sense }: Candidate, { probes, trials }: Probed, limits: Limits): boolean {
  if (limits.shape === "sort" || limits.promisesSort || limits.returns === "ranks") return false;
  const lists = trials.map(({ answer: scope }) => pick(scope, placeOf(answer)));
  const order = new Order(sense);
  const counts = probes.map(({ population }) =>
    population.map((point) => population.filter((other) => order.dominates(other, point)).length),
  );
  return (
    (!limits.namedSort && lists.every((list, k) => JSON.stringify(list) === JSON.stringify(counts[k]))) ||
    (lists.every((list) => !isList(list) || list.every((x) => x === 0 || x === 1)) && lists.some(isList))
  );
}

function answersOf(recipe: Recipe, { probes, trials }: Probed, limits: Limits): { answer: Answer; returns: Returns }[] {
  const answers = new Map<string, { answer: Answer; returns: Returns }>();
  trials.forEach((trial, k) => {
    for (const found of k > 0 && !trial.thrown ? answersIn(trial.answer, recipe, probes[k].population) : []) {
      const answer =
        limits.fromOne && (found.is === "survivors" || found.is === "fronts") ? { ...found, fromOne: true } : found;
      if (!answers.has(JSON.stringify(answer)))
        answers.set(JSON.stringify(answer), { answer, returns: returnsOf(answer, trial) });
    }
  });
  return [...answers.values()];
}

/** Each way to read the answers, the likeliest first. */
export function candidatesOf(call: CallTried, probed: Probed, limits: Limits): Candidate[] {
  const { recipe } = call;
  const { probes, trials } = probed;
  if (trials.length < probes.length || trials.some(({ fatal }) => fatal)) return [];
  const throwing = trials.filter(({ thrown }) => thrown).length / trials.length;
  const candidates = answersOf(recipe, probed, limits).flatMap(({ answer, returns }): Candidate[] => {
    if (!allowed({ answer, recipe, returns }, limits)) return [];
    if (!uses(recipe, "kept list") && !holdsTogether(answer, probed)) return [];
    if (trials.some((trial, k) => readsPartOfBatch(answer, trial.answer, probes[k].population))) return [];
    const outcomes = probes.map((probe, k) => outcomeOf(recipe, answer, probe, trials[k]));
    const legible = outcomes.filter(({ kept, placings }) => kept ?? placings).length;
    if (legible < 0.7 * (1 - throwing) * trials.length) return [];
    const { sense, error } = closest(outcomes, probes[0].population[0].length);
    const hasOtherLength = ({ placings, population }: Outcome) => (placings ?? population).length !== population.length;
    const score = {
      sense,
      error,
      cost: error + obscurityOf(answer, recipe),
      penalty: penaltyOf(recipe, sense, limits),
    };
    const habits = { chooses: choosesByDominance(outcomes, sense), keepsAll: keepsAll(outcomes), throwing };
    return [
      {
        ...call,
        answer,
        returns,
        ...score,
        ...habits,
        isIllFormed: returns === "ranks" && outcomes.some(hasOtherLength),
      },
    ];
  });
  // Ranks are also flags that say which are dominated. If they go past 1 and are near right, it is the sort that is judged.
  const isRanks = (one: Candidate) => one.answer.is === "fronts" && !countsDominators(one, probed, limits);
  const sorts = candidates.filter((one) => isRanks(one) && one.error < 0.4).map(({ answer }) => placeOf(answer).join());
  return candidates
    .filter((one) =>
      one.answer.is === "fronts"
        ? isRanks(one)
        : one.answer.is !== "flags" || !sorts.includes(placeOf(one.answer).join()),
    )
    .toSorted((a, b) => a.cost - b.cost);
}
