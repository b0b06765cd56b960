// Goes through the ways to call a formula until one is right.
import { spread } from "../../../fuzz/pins.ts";
import { pick } from "../../../calling/answers/shown.ts";
import { INDICATORS } from "../../../spec/indicators.ts";
import { toJson } from "../../../base/json.ts";
import type { Recipe } from "../../../calling/reading.ts";
import { SHAPES } from "../../../calling/shapes.ts";
import type { Sense, Vector } from "../../../spec/vector.ts";
import { fixedObjectives, formsOf, SENSE_OF_ALL, SENSE_OF_EACH, uses } from "../../languages/forms.ts";
import { habitsOf } from "../../languages/languages.ts";
import type { Outline, Signature } from "../../languages/outline.ts";
import { type Trial, type TrialHost, tryRecipe } from "../../subjects/trials.ts";
import { doubtAboutObjectives } from "../confirm.ts";
import { isPayload } from "../names.ts";
import type { Takes } from "../options.ts";
import type { Hang } from "../hangs.ts";
import { firstMissing, PLAIN_CONTAINERS, type Presentation, supplying } from "../presentations.ts";
import { joinedWay, plainWay, SelfFields, workingMethods } from "../ways.ts";
import { type FormulaLayout, formulaLayouts, type FormulaSetup, solutionLayouts } from "./layouts.ts";
import { type Ask, bestFit, type Fit, hasNoTies, probesFor, type Question } from "./meanings.ts";
import { isObvious, type ValueAnswer, valueAnswers } from "./places.ts";

export interface FormulaCandidate extends Fit {
  readonly recipe: Recipe;
  readonly answer: ValueAnswer;
  readonly layout: FormulaLayout;
  readonly presentation: Presentation;
}

export interface FormulaOptions {
  readonly takes?: Takes;
  readonly deadline?: number;
  /** The senses that it may have, for so many objectives. Empty if it cannot have so many. */
  senses(objectives: number): readonly (readonly Sense[])[];
}

const MOST_RECIPES = 400;
const MOST_FIELD_SETS = 40;
const MOST_ANSWERS = 8;
const FEW_PARAMETERS = 2;

/** Asks through one recipe. Each input is run once, however many answers are read off it. */
export class Trials {
  readonly all: Trial[] = [];
  private readonly known = new Map<string, Trial>();
  private readonly host: TrialHost;
  private readonly recipe: Recipe;

  constructor(host: TrialHost, recipe: Recipe) {
    this.host = host;
    this.recipe = recipe;
  }

  async run(...[config, given]: Parameters<Ask>): Promise<Trial> {
    const key = toJson([{ ...config, meaning: undefined }, given]);
    const known = this.known.get(key) ?? this.all.find(({ fatal }) => fatal);
    if (known) return known;
    const trial = await tryRecipe(this.host, this.recipe, { explore: "", methods: false }, config, [given]);
    this.known.set(key, trial);
    this.all.push(trial);
    return trial;
  }

  asking(answer: ValueAnswer): Ask {
    return async (config, given) => {
      const { answer: scope, thrown, refused } = await this.run(config, given);
      if (thrown) return refused || config.manner === "integers" ? { refusal: thrown } : undefined;
      return SHAPES[answer.shape].value?.read(pick(scope, answer.at), given, config.objectives, answer);
    };
  }
}

/** A wrong reading takes the place of a likelier wrong one only if it is this much nearer to right. */
const MARGIN = 0.25;

function costOf({ error, hardError, presentation }: FormulaCandidate, { comparesArrays }: Outline): number {
  // On lists, `np.all(a <= b)` compares in lexicographic order. That would be our fault.
  const lacksArrays = error > 0 && comparesArrays && ["lists", "tuples"].includes(presentation.takes);
  // It reads a field that got a payload, and that may be an objective.
  const fields = "fields" in presentation.sample ? Object.entries(presentation.sample.fields) : [];
  const hasFiller =
    error > 0 && fields.some(([name, form]) => uses(form, "payload", "payload as text") && !isPayload(name));
  return error + hardError / 100 + (lacksArrays || hasFiller ? 1 : 0);
}

export class FormulaExplorer {
  best: FormulaCandidate | undefined;
  hang: Hang | undefined;
  readonly failures: { takes?: Takes; thrown: string; setup?: boolean }[] = [];
  private readonly host: TrialHost;
  private readonly setup: FormulaSetup;
  private readonly question: Question;
  private readonly options: FormulaOptions;
  private readonly seen = new Set<string>();
  private trials: Trial[] = [];
  /** A trial hung, exited or lacked a library, so no more are made. */
  hasDied = false;

  constructor(host: TrialHost, setup: FormulaSetup, question: Question, options: FormulaOptions) {
    this.host = host;
    this.setup = setup;
    this.question = question;
    this.options = options;
  }

  async run(): Promise<void> {
    const { setup } = this;
    const { outline } = setup;
    if (!outline.isClass)
      return this.tryAll(
        formulaLayouts(
          setup,
          plainWay(outline, outline.target, (call) => ({ call })),
        ),
      );
    for (const method of workingMethods(outline)) {
      await this.tryAll(
        solutionLayouts(
          setup,
          plainWay(outline, method, (call) => ({ call: { method: method.name, ...call } })),
        ),
      );
      const ways = [() => this.tryAll(formulaLayouts(setup, joinedWay(outline, method))), () => this.tryBare(method)];
      // A constructor that needs many things is that of a whole optimiser, and may run for long on what we give it.
      const needs = outline.target.parameters.filter(({ optional }) => !optional).length;
      for (const tryWay of needs > FEW_PARAMETERS || outline.target.opaque ? ways.toReversed() : ways)
        if (!this.best) await tryWay();
      if (this.best) return;
    }
  }

  private async tryBare(method: Signature): Promise<void> {
    const fields = new SelfFields(this.setup.outline, method);
    do {
      this.trials = [];
      await this.tryAll(fields.untilLacking(formulaLayouts(this.setup, fields.way()), this.trials));
      if (this.trials.length === 0)
        await this.tryOnce(new Trials(this.host, fields.bareCall()), this.options.senses(2)[0] ?? ["min", "min"]);
    } while (!this.isRight && fields.learnFrom(this.trials));
  }

  private get isRight(): boolean {
    return this.best?.error === 0;
  }

  private get over(): boolean {
    return (
      this.best?.hardError === 0 ||
      this.hasDied ||
      this.seen.size >= MOST_RECIPES ||
      Date.now() > (this.options.deadline ?? Infinity)
    );
  }

  private async tryAll(layouts: Iterable<FormulaLayout>): Promise<void> {
    for (const layout of layouts) {
      const { takes } = layout.presentation;
      // Once it is right on easy input, only another container could mend a corner.
      const isWanted = takes === (this.options.takes ?? takes) && (!this.isRight || PLAIN_CONTAINERS.includes(takes));
      const stack = isWanted ? [layout.presentation] : [];
      for (let tries = 0; tries < MOST_FIELD_SETS && !this.over; tries++) {
        const presentation = stack.pop();
        if (!presentation) break;
        const missing = firstMissing(await this.tryRecipe(layout, presentation), presentation);
        if (missing && !this.isRight) stack.push(...supplying(presentation, missing, this.setup.outline).toReversed());
      }
    }
  }

  private async tryOnce(trials: Trials, sense: readonly Sense[]) {
    const [{ config, steps }] = probesFor(this.question, sense);
    const trial = await trials.run(config, steps[0]);
    this.trials.push(trial);
    this.hasDied ||= trial.fatal === true;
    return { trial, given: steps[0] };
  }

  private async tryRecipe(layout: FormulaLayout, presentation: Presentation): Promise<readonly Trial[]> {
    const recipe = layout.recipeFor(presentation);
    const key = JSON.stringify(recipe);
    if (this.seen.has(key)) return [];
    this.seen.add(key);
    const trials = new Trials(this.host, recipe);
    const fixed = fixedObjectives(recipe);
    const counts = fixed
      ? [Math.max(2, fixed)]
      : [2, 3, 4, 5, 6].filter((count) => this.options.senses(count).length > 0).slice(0, 3);
    for (const objectives of counts) {
      const senses = this.options
        .senses(objectives)
        .slice(0, uses(recipe, ...SENSE_OF_EACH, ...SENSE_OF_ALL) ? 1 : undefined);
      if (senses.length === 0) break;
      const hasAnswered = await this.tryAnswers(trials, senses, { recipe, layout, presentation });
      // Code for three objectives alone reaches past the end of two.
      if (hasAnswered && !trials.all.some(({ missing }) => missing.some((path) => /^\d+$/.test(path.at(-1) ?? ""))))
        break;
    }
    const { thrown, setup } = trials.all.find((trial) => trial.thrown) ?? {};
    if (thrown) this.failures.push({ takes: presentation.takes, thrown, setup });
    const { hungOn } = trials.all.at(-1) ?? {};
    const answer = {
      is: "value",
      shape: this.question.shape,
      at: [".returned"],
      meaning: this.question.start,
    } as const;
    if (hungOn && !layout.isGuessed) this.hang ??= { reading: { recipe, answer }, case: hungOn };
    this.hasDied ||= trials.all.some((trial) => trial.fatal ?? trial.setup);
    return trials.all;
  }

  /** The test of a guessed reading. */
  private async isDoubtful({ layout, presentation, error, sense }: FormulaCandidate, ask: Ask): Promise<boolean> {
    const isOnGuess = layout.isGuessed || !PLAIN_CONTAINERS.includes(presentation.takes);
    if (error === 0 || !isOnGuess || this.options.takes) return false;
    const probes = probesFor(this.question, sense).filter(hasNoTies);
    const configFor = (pool: readonly Vector[]) =>
      (probes.find(({ steps }) => steps[0].length === pool.length) ?? probes[0]).config;
    const choose = async (pool: readonly Vector[]) => {
      const objectives = pool[0].length;
      const value = await ask(
        {
          ...configFor(pool),
          objectives,
          sense: spread(sense.slice(0, objectives === sense.length ? undefined : 1), objectives),
        },
        pool,
      );
      return value && toJson(value);
    };
    const pools = probes.map(({ steps }) => steps[0]);
    return pools.length > 0 && (await doubtAboutObjectives(choose, pools, this.question.space)) !== undefined;
  }

  private async tryAnswers(
    trials: Trials,
    senses: readonly (readonly Sense[])[],
    call: Pick<FormulaCandidate, "recipe" | "layout" | "presentation">,
  ): Promise<boolean> {
    const { question } = this;
    const { shape, start } = question;
    const { matrices, readsMissingFields } = habitsOf(this.setup.outline);
    let { trial, given } = await this.tryOnce(trials, senses[0]);
    // A maximiser may refuse a reference point that is on the wrong side.
    if (trial.refused && senses.length > 1) ({ trial, given } = await this.tryOnce(trials, senses[1]));
    // A predicate may stop at the first objective, and ask for the next field only on another pattern.
    for (const { config, steps } of shape === "dominance" && !trial.thrown ? probesFor(question, senses[0]) : [])
      await trials.run(config, steps[0]);
    const isForEachPoint =
      shape === "crowding" || (start.indicator !== undefined && INDICATORS[start.indicator].isForEachPoint === true);
    const hasObjectives =
      formsOf(call.recipe).some(({ is }) => is === "vector" || is === "columns") ||
      (fixedObjectives(call.recipe) ?? 0) >= 2;
    const answers = hasObjectives
      ? valueAnswers(shape, isForEachPoint, trial.answer, given, matrices !== undefined)
      : [];
    for (const answer of answers.slice(0, MOST_ANSWERS)) {
      const fit = await bestFit(question, trials.asking(answer), senses);
      // Code may read on past a field that is not there, and what it then answers means nothing.
      const isBlind =
        trials.all.some(({ missing }) => missing.length > 0) && (readsMissingFields ?? shape === "dominance");
      if (!fit || (fit.error > 0 && (isBlind || !isObvious(answer)))) continue;
      const candidate = { ...call, ...fit, answer };
      const { outline } = this.setup;
      const cost = costOf(candidate, outline) + (fit.error > 0 ? MARGIN : 0);
      if (this.best && cost >= costOf(this.best, outline)) continue;
      if (await this.isDoubtful(candidate, trials.asking(answer))) continue;
      this.best = candidate;
      if (fit.error === 0) break;
    }
    return !trial.thrown;
  }
}
