// The shapes whose value has a definition: dominance tests, crowding distances and indicators.
import { toJson } from "../../../base/json.ts";
import { pick } from "../../../calling/answers/shown.ts";
import { type Answer, meaningIn, placeOf, type Recipe } from "../../../calling/reading.ts";
import { SHAPES } from "../../../calling/shapes.ts";
import type { Config, Step } from "../../../spec/case.ts";
import { INDICATORS } from "../../../spec/indicators.ts";
import type { Sense, Vector } from "../../../spec/vector.ts";
import { fixedObjectives, SENSE_OF_ALL, SENSE_OF_EACH, uses } from "../../languages/forms.ts";
import { habitsOf } from "../../languages/languages.ts";
import { asksForPosition, type Trial } from "../../subjects/trials.ts";
import { sensesFor, uniformSense } from "../choices/closeness.ts";
import { totalCost } from "../explore.ts";
import type { Candidate, Choose, Family, Progress, Round, CallTried } from "../family.ts";
import { isPayload } from "../../hints/names.ts";
import type { Presentation } from "../options.ts";
import { TrialLog } from "../trial-log.ts";
import { bareRounds, joinedWay, plainWay, type Way, workingMethods } from "../ways.ts";
import { formulaLayouts, type FormulaSetup, solutionLayouts } from "./layouts.ts";
import { type Ask, bestFit, distanceOf, type Fit, hasNoTies, probesFor, type Question } from "./meanings.ts";
import { isObvious, valueAnswers } from "./places.ts";

/** The senses that it may have, for so many objectives. Empty if it cannot have so many. */
export type SensesFor = (objectives: number) => readonly (readonly Sense[])[];

const MOST_ANSWERS = 8;
const FEW_PARAMETERS = 2;
/** With a guessed argument, it must be nearer to right than this before a wrong answer is its own fault. */
const MOSTLY_RIGHT = 0.25;

/** It reads a field that got a payload, and that may be an objective. */
function hasFiller({ sample }: Presentation): boolean {
  const fields = "fields" in sample ? Object.entries(sample.fields) : [];
  return fields.some(([name, form]) => uses(form, "payload", "payload as text") && !isPayload(name));
}

export class Formulas implements Family {
  readonly mostRecipes = 400;
  readonly margin = 0.25;
  private readonly log: TrialLog;
  private readonly setup: FormulaSetup;
  private readonly question: Question;
  private readonly senses: SensesFor;

  constructor(log: TrialLog, setup: FormulaSetup, question: Question, senses: SensesFor) {
    this.log = log;
    this.setup = setup;
    this.question = question;
    this.senses = senses;
  }

  givesUp(trials: readonly Trial[]): boolean {
    return trials.some(({ fatal, setup }) => fatal || setup);
  }

  async *rounds(progress: Progress): AsyncIterable<Round> {
    const { setup } = this;
    const { outline } = setup;
    const layoutsOf = (way: Way) => formulaLayouts(setup, way);
    if (!outline.isClass) yield { layouts: layoutsOf(plainWay(outline, outline.target, (call) => ({ call }))) };
    const tryOnce = (recipe: Recipe) => this.tryOnce(recipe, this.senses(2)[0] ?? ["min", "min"]);
    // A constructor that needs many things is that of a whole optimiser, and may run for long on what we give it.
    const isHeavy =
      outline.target.parameters.filter(({ optional }) => !optional).length > FEW_PARAMETERS || outline.target.opaque;
    for (const method of workingMethods(outline)) {
      yield {
        layouts: solutionLayouts(
          setup,
          plainWay(outline, method, (call) => ({ call: { method: method.name, ...call } })),
        ),
      };
      const made = [{ layouts: layoutsOf(joinedWay(outline, method)) }];
      const bare = bareRounds(this.log, method, {
        layoutsOf,
        tryOnce,
        isSettled: () => progress.isRight || progress.isOver,
      });
      for (const rounds of isHeavy ? [bare, made] : [made, bare]) if (!progress.best) yield* rounds;
      if (progress.best) return;
    }
  }

  async score(call: CallTried): Promise<Candidate[]> {
    const { recipe } = call;
    const fixed = fixedObjectives(recipe);
    const candidates: Candidate[] = [];
    const open = [2, 3, 4, 5, 6].filter((count) => this.senses(count).length > 0).slice(0, 3);
    for (const objectives of fixed ? [Math.max(2, fixed)] : open) {
      const senses = this.senses(objectives).slice(0, uses(recipe, ...SENSE_OF_EACH, ...SENSE_OF_ALL) ? 1 : undefined);
      if (senses.length === 0) break;
      let tried = await this.tryOnce(recipe, senses[0]);
      // A maximiser may refuse a reference point that is on the wrong side.
      if (tried.trial.refused && senses.length > 1) tried = await this.tryOnce(recipe, senses[1]);
      if (tried.trial.thrown) continue;
      candidates.push(...(await this.candidatesOf(call, senses, tried)));
      // Code for three objectives alone reaches past the end of two.
      if (!this.log.of(recipe).some(asksForPosition)) break;
    }
    return candidates.toSorted((a, b) => totalCost(a) - totalCost(b));
  }

  private async candidatesOf(
    call: CallTried,
    senses: ReturnType<SensesFor>,
    tried: { trial: Trial; given: Step },
  ): Promise<Candidate[]> {
    const { question, log } = this;
    const { shape, start } = question;
    const isForEachPoint = shape === "crowding" || INDICATORS[start.indicator ?? "hypervolume"].isForEachPoint === true;
    const answers = valueAnswers(
      shape,
      isForEachPoint,
      tried.trial.answer,
      tried.given,
      habitsOf(log.outline).matrices !== undefined,
    );
    // A predicate may stop at the first objective, and ask for the next field only on another pattern.
    for (const { config, steps } of shape === "dominance" ? probesFor(question, senses[0]) : [])
      await this.try(call.recipe, config, steps[0]);
    const candidates: Candidate[] = [];
    for (const answer of answers.slice(0, MOST_ANSWERS)) {
      const fit = await bestFit(question, this.asking({ ...call, answer }), senses);
      const isBlind = shape === "dominance" && log.of(call.recipe).some(({ missing }) => missing.length > 0);
      if (!fit || (fit.error > 0 && (isBlind || !isObvious(answer)))) continue;
      const { sense, error, meaning } = fit;
      // One that is wrong only on ties takes the place of any that is wrong without them too.
      const penalty = Number(error > 0 && hasFiller(call.presentation)) + (fit.errorWithoutTies ? this.margin : 0);
      const score = { sense, error, cost: distanceOf(fit), penalty };
      candidates.push({ ...call, answer: { ...answer, meaning }, ...score, chooses: score.cost <= MOSTLY_RIGHT });
      if (error === 0) break;
    }
    return candidates;
  }

  async hardError(right: Candidate): Promise<number> {
    return (await this.fitUnder(right, [right.sense]))?.hardError ?? 1;
  }

  /** A front is the same under both senses, and so are its distances. */
  async sensesOf(candidate: Candidate): Promise<readonly Sense[] | undefined> {
    if (this.question.shape === "crowding") return undefined;
    const fit = await this.fitUnder(candidate, sensesFor(candidate.sense.length));
    return fit?.error === 0 ? fit.sense : undefined;
  }

  poolsFor({ sense }: Candidate): (readonly Vector[])[] {
    return probesFor(this.question, sense)
      .filter(hasNoTies)
      .map(({ steps }) => steps[0]);
  }

  choosing(candidate: Candidate): Choose {
    const probes = probesFor(this.question, candidate.sense);
    return async (pool) => {
      const { config } = probes.find(({ steps }) => steps[0].length === pool.length) ?? probes[0];
      const objectives = pool[0].length;
      const sense = objectives === config.objectives ? config.sense : uniformSense(config.sense[0], objectives);
      const value = await this.asking(candidate)({ ...config, objectives, sense }, pool);
      return value && toJson(value);
    };
  }

  usualAnswer(): Answer {
    return { is: "value", shape: this.question.shape, at: [".returned"], meaning: this.question.start };
  }

  private fitUnder(candidate: Candidate, senses: ReturnType<SensesFor>): Promise<Fit | undefined> {
    return bestFit({ ...this.question, start: meaningIn(candidate.answer) ?? {} }, this.asking(candidate), senses);
  }

  private try(recipe: Recipe, config: Config, given: Step): Promise<Trial> {
    return this.log.try(recipe, { explore: "", methods: false }, config, [given]);
  }

  private async tryOnce(recipe: Recipe, sense: readonly Sense[]): Promise<{ trial: Trial; given: Step }> {
    const [{ config, steps }] = probesFor(this.question, sense);
    return { trial: await this.try(recipe, config, steps[0]), given: steps[0] };
  }

  private asking({ recipe, answer }: Pick<Candidate, "recipe" | "answer">): Ask {
    return async (config, given) => {
      const { answer: scope, thrown, refused } = await this.try(recipe, config, given);
      if (thrown) return refused || config.manner === "integers" ? { refusal: thrown } : undefined;
      return SHAPES[this.question.shape].value?.read(pick(scope, placeOf(answer)), given, config.objectives, answer);
    };
  }
}
