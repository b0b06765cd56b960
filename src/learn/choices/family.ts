// The shapes that choose among points: archives, filters, selections and sorts.
import type { Answer, Recipe } from "../../../calling/reading.ts";
import { isFunction, type Shape } from "../../../calling/shapes.ts";
import { equal, type Sense, type Vector } from "../../../spec/vector.ts";
import { fixedObjectives, withConstant } from "../../languages/forms.ts";
import { habitsOf } from "../../languages/languages.ts";
import { mayBeFactory } from "../../subjects/standard.ts";
import { asksForPosition, type Trial } from "../../subjects/trials.ts";
import { effectOfNumber } from "../confirm.ts";
import type { CallTried, Candidate, Choose, Family, Layout, Progress, Round, Setup } from "../family.ts";
import { adderRank, GETTERS } from "../../hints/names.ts";
import type { Takes } from "../options.ts";
import { isPlain } from "../presentations.ts";
import { TrialLog } from "../trial-log.ts";
import { bareRounds, joinedWay, type Way, workingMethods } from "../ways.ts";
import { meanError, NEAR, type Outcome } from "./closeness.ts";
import { candidatesOf, type Limits, outcomeOf, probeConfig, type Probed, ROOMY, stepsOf } from "./fit.ts";
import {
  candidateMethods,
  constructorLayouts,
  functionLayouts,
  makings,
  methodLayouts,
  standardLayout,
  wayLayouts,
} from "./layouts.ts";
import { easyProbes, hardProbes, type Probe } from "./populations.ts";

export interface ChoiceOptions extends Limits {
  readonly takes?: Takes;
  /** The standard shape that the signature allows. */
  readonly standardShape?: Shape;
  /** Only the standard call is tried, unless it cannot be read. */
  readonly standardFirst: boolean;
  readonly isTold: boolean;
}

const MOST_FATALITIES = 2;
const REACHES_PAST_END = /index|subscript|undefined columns|unpack|shape|dimension|objectives|broadcast|length|assert/i;

/** Where it is nearly right, a helper that is quite right must not take its place. But a bare store is itself a helper. */
function isObviousWayIn(candidate: Candidate | undefined): boolean {
  if (!candidate || candidate.error > NEAR || candidate.keepsAll) return false;
  return adderRank(candidate.recipe.call?.method ?? "") !== undefined;
}

/** Code for three or four objectives alone reaches past the end of two. */
function needsMoreObjectives(candidates: readonly Candidate[], { trials }: Probed): boolean {
  const reachesPast = (trial: Trial) => REACHES_PAST_END.test(trial.thrown ?? "") || asksForPosition(trial);
  const isSilent = candidates.length === 0 || trials.every(({ thrown }) => !thrown);
  return candidates[0]?.error !== 0 && trials.slice(1).some(reachesPast) && isSilent;
}

export class Choices implements Family {
  readonly mostRecipes = 900;
  readonly margin = 0.05;
  private readonly log: TrialLog;
  private readonly setup: Setup;
  private readonly options: ChoiceOptions;
  private takesPlainRows = false;
  /** A parameter was seen to say how many to keep, so a call that does not use it is no reading. */
  private hasCapacity = false;

  constructor(log: TrialLog, setup: Setup, options: ChoiceOptions) {
    this.log = log;
    this.setup = setup;
    this.options = options;
  }

  givesUp(trials: readonly Trial[]): boolean {
    return trials.filter(({ fatal }) => fatal).length >= MOST_FATALITIES;
  }

  async *rounds(progress: Progress): AsyncIterable<Round> {
    const { setup, options } = this;
    const { outline } = setup;
    const standard = options.takes ? undefined : standardLayout(setup, options.standardShape);
    if (standard && options.standardFirst) yield { layouts: [standard] };
    if (progress.standardCallDied || (options.standardFirst && progress.isRight)) return;
    if (!outline.isClass) yield this.round(functionLayouts(setup));
    if (standard && !progress.best) yield { layouts: [standard] };
    const makesInstance =
      outline.isClass ||
      outline.target.parameters.every(({ optional }) => optional) ||
      !isFunction(options.shape ?? options.standardShape ?? "archive");
    if (makesInstance && mayBeFactory(outline) && !habitsOf(outline).matrices) yield* this.instanceRounds(progress);
    if (outline.isClass && !outline.method && !progress.isRight) yield this.round(constructorLayouts(setup));
    // The samples may go to the constructor, or the constructor may need things that the method does not.
    const isSettled = () => progress.isRight || progress.isOver || isObviousWayIn(progress.best);
    for (const method of options.shape === "archive" ? [] : workingMethods(outline)) {
      if (!isSettled()) yield this.round(wayLayouts(joinedWay(outline, method), setup), 1 / 4);
      // The class may be a base class, whose other methods are blanks for a subclass to fill in.
      const layoutsOf = (way: Way) => this.round(wayLayouts({ ...way, isGuessed: true }, setup)).layouts;
      const calls = { layoutsOf, isSettled, tryOnce: (recipe: Recipe) => this.tryOnce(recipe) };
      if (!isSettled() && !progress.best) yield* bareRounds(this.log, method, calls, this.mostRecipes / 8);
    }
  }

  private async *instanceRounds(progress: Progress): AsyncIterable<Round> {
    const { setup } = this;
    for (const making of makings(setup)) {
      if (progress.isOver || progress.isRight || progress.recipes.length > this.mostRecipes * 0.6) return;
      const { thrown, methods = [] } = await this.tryOnce({ make: making.make });
      for (const method of thrown ? [] : candidateMethods(methods, setup.outline.method)) {
        const isSettled = progress.best?.recipe.call?.method !== method.name && isObviousWayIn(progress.best);
        if (!isSettled && !progress.isRight) yield this.round(methodLayouts(setup, making, method), 1 / 2);
      }
    }
  }

  /** Code that answers for plain rows would take a label for one more objective. */
  private round(all: Iterable<Layout>, share = Infinity): Round {
    const isWanted = ({ presentation }: Layout) =>
      presentation.takes !== "labelled-rows" || !this.takesPlainRows || this.options.takes !== undefined;
    function* layouts() {
      for (const layout of all) if (isWanted(layout)) yield layout;
    }
    return { layouts: layouts(), share: share * this.mostRecipes };
  }

  async score(call: CallTried): Promise<Candidate[]> {
    const { options } = this;
    const fixed = fixedObjectives(call.recipe) ?? options.objectives;
    const first = await this.probe(call, Math.max(2, fixed ?? 2));
    this.takesPlainRows ||= !first.isShort && first.candidates.length > 0 && isPlain(call.presentation);
    let { candidates } = first;
    for (const objectives of first.isShort && !fixed ? [3, 4] : []) {
      const longer = await this.probe(call, objectives);
      if (longer.candidates.length === 0 || longer.isShort) continue;
      ({ candidates } = longer);
      break;
    }
    const mustSort = call.mustSort || (this.hasCapacity && !call.sized && !call.recipe.holds);
    const [best] = candidates as (Candidate | undefined)[];
    if (best && !(await this.confirmsSize(best))) return [];
    return candidates.filter(({ answer }) => !mustSort || answer.is === "fronts");
  }

  /** A number is a capacity only if its name says so, or if it limits the answer. */
  private async confirmsSize(candidate: Candidate): Promise<boolean> {
    const { sized, recipe, sense } = candidate;
    if (!sized || this.options.isTold) return true;
    // The calling code never asks for more than there are, and a constant may.
    const keptWith = async (population: readonly Vector[], keep: number) =>
      (await this.outcome({ ...candidate, recipe: withConstant(recipe, { is: "size" }, keep) }, { population, keep }))
        .kept?.length;
    const effect = await effectOfNumber(keptWith, this.options, sense);
    this.hasCapacity ||= effect === "limits the answer" && !sized.mayCountPoints && candidate.chooses;
    return effect !== "none" || !sized.isGuessed || this.options.shape === "selection";
  }

  async hardError(right: Candidate): Promise<number> {
    const outcomes: Outcome[] = [];
    for (const probe of hardProbes(this.options, right.sense.length)) outcomes.push(await this.outcome(right, probe));
    return Number(meanError(outcomes, right.sense) > 0);
  }

  async sensesOf(candidate: Candidate): Promise<readonly Sense[] | undefined> {
    const { candidates } = await this.probe(candidate, candidate.sense.length);
    return candidates.find(
      ({ answer, error }) => error === 0 && JSON.stringify(answer) === JSON.stringify(candidate.answer),
    )?.sense;
  }

  poolsFor({ sense }: Candidate): (readonly Vector[])[] {
    return easyProbes(this.options, sense.length).map(({ population }) => population);
  }

  choosing(candidate: Candidate): Choose {
    return async (population) => {
      const { kept, placings } = await this.outcome(candidate, { population, keep: Math.ceil(population.length / 3) });
      const isKept = (sample: Vector) => kept?.some((member) => equal(member, sample));
      return (kept ?? placings) && JSON.stringify(placings?.toSorted(([a], [b]) => a - b) ?? population.map(isKept));
    };
  }

  usualAnswer({ holds }: Recipe): Answer {
    return holds
      ? { is: "members", members: { vector: [{ at: [".self"], value: [] }] } }
      : { is: "survivors", at: [".returned"] };
  }

  private try(recipe: Recipe, probe: Probe): Promise<Trial> {
    const config = probeConfig(probe.population[0].length, recipe.holds ? ROOMY : probe.keep, this.options.sense);
    const want = { explore: (recipe.make ?? recipe.self) ? GETTERS : "", methods: !recipe.call };
    return this.log.try(recipe, want, config, stepsOf(probe, recipe.holds));
  }

  private tryOnce(recipe: Recipe): Promise<Trial> {
    return this.try(recipe, easyProbes(this.options, this.options.objectives ?? 2)[1]);
  }

  private async outcome({ recipe, answer }: Candidate, probe: Probe): Promise<Outcome> {
    return outcomeOf(recipe, answer, probe, await this.try(recipe, probe));
  }

  private async probe(call: CallTried, objectives: number): Promise<{ candidates: Candidate[]; isShort: boolean }> {
    const probed = { probes: easyProbes(this.options, objectives), trials: [] as Trial[] };
    const { probes, trials } = probed;
    for (const probe of probes) {
      trials.push(await this.try(call.recipe, probe));
      const isHopeless = trials.length === 2 && trials.every(({ thrown }) => thrown);
      if (isHopeless || trials.at(-1)?.fatal) break;
    }
    const candidates = candidatesOf(call, probed, this.options);
    return { candidates, isShort: needsMoreObjectives(candidates, probed) };
  }
}
