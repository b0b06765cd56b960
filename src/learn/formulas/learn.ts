// Learns how a predicate, a crowding distance or an indicator is called, and what its answers mean.
import { readFileSync } from "node:fs";
import { SetupError, UsageError } from "../../../base/errors.ts";
import { isFormula, SHAPES } from "../../../calling/shapes.ts";
import { pinnedObjectives, spread } from "../../../fuzz/pins.ts";
import { MOST_UNASKED, objectiveCounts, spaceFor } from "../../../fuzz/space.ts";
import { shapeNeededBy } from "../../../results/demands.ts";
import { INDICATORS } from "../../../spec/indicators.ts";
import { FORMULA_SHAPES, INDICATOR_NAMES, type IndicatorName } from "../../../spec/meaning.ts";
import type { Sense } from "../../../spec/vector.ts";
import { fixedObjectives, SENSE_OF_ALL, SENSE_OF_EACH } from "../../languages/forms.ts";
import { cannotRun } from "../../subjects/process-driver.ts";
import { withReading } from "../../subjects/reading.ts";
import { acceptsOf, type Host, type Subject } from "../../subjects/subject.ts";
import { sensesFor } from "../closeness.ts";
import { describeGuesses, describeInput, describeObjectives, describeSenses } from "../describe.ts";
import { type Hang, RefusalAfterHang } from "../hangs.ts";
import { adderRank } from "../names.ts";
import { promisedSense } from "../promises.ts";
import { ignoredSenseCause, type LearnSettings } from "../read.ts";
import { senseSettings } from "../roles.ts";
import { isSenseOfAll, isUnderstood } from "../sense-parameter.ts";
import { mostTelling } from "../uncallable.ts";
import { type FormulaCandidate, FormulaExplorer, Trials } from "./explore.ts";
import {
  assumptionsIn,
  type Intent,
  intentOf,
  mayBeReversed,
  mentionsNormalising,
  mentionsTolerance,
  saysTwoObjectives,
} from "./intent.ts";
import { type Ask, askThrough, bestFit, type Fit, probesFor, type Question } from "./meanings.ts";
import { obeysOpposite, objectivesOf } from "./reach.ts";

/** With a guessed argument, it must be nearer to right than this before a wrong answer is its own fault. */
const MOSTLY_RIGHT = 0.25;

function sourceOf({ host }: Subject): string {
  return host ? (host.outline.source ?? readFileSync(host.named.source, "utf8")) : "";
}

class FormulaLearner {
  private readonly subject: Subject;
  private readonly settings: LearnSettings;
  private readonly regression: boolean;
  private readonly source: string;
  hasDied = false;
  private hang: Hang | undefined;
  private failures: FormulaExplorer["failures"] = [];

  constructor(subject: Subject, settings: LearnSettings, regression: boolean) {
    this.subject = subject;
    this.settings = settings;
    this.regression = regression;
    this.source = sourceOf(subject);
  }

  /** Undefined if it is not that formula, or cannot be called. */
  async learn({ shape, indicator, isPlain }: Intent): Promise<Subject | undefined> {
    const { subject } = this;
    const { host, info } = subject;
    const indicators = shape !== "indicator" ? [undefined] : indicator ? [indicator] : INDICATOR_NAMES;
    for (const one of indicators) {
      const question = this.questionFor(shape, one);
      const mayBeWrong = isPlain && indicators.length === 1;
      const read = await (host && !info.reading?.recipe
        ? this.readCall(host, question, mayBeWrong)
        : this.readAnswers(question, mayBeWrong));
      if (read ?? this.hasDied) return read;
    }
    return undefined;
  }

  refusal({ shape, indicator }: Intent): Error {
    const lacking = this.failures.find(({ setup }) => setup);
    if (lacking) return new SetupError(cannotRun(lacking.thrown));
    const telling = mostTelling({ failures: this.failures });
    const what = indicator ? INDICATORS[indicator].title : SHAPES[shape].noun;
    const lines = [
      `${this.subject.info.name} could not be read as ${what}, so nothing was judged.`,
      ...(telling
        ? [
            `  The most telling error, given ${telling.takes}:`,
            ...telling.thrown
              .trim()
              .split("\n")
              .slice(0, 8)
              .map((line) => `    ${line}`),
          ]
        : []),
      `  --kwarg NAME=VALUE passes an argument${shape === "indicator" && !indicator ? ", and --indicator says which indicator it is" : ""}.`,
    ];
    const refusal = new UsageError(lines.join("\n"));
    return this.hang && !this.settings.onlyIfChoosing ? new RefusalAfterHang(refusal, this.hang) : refusal;
  }

  private questionFor(shape: Question["shape"], indicator: IndicatorName | undefined): Question {
    const { subject, settings, source } = this;
    const assumes = shape === "dominance" ? [] : assumptionsIn(source);
    const space = spaceFor(subject.accepts, { ...settings, constraints: undefined }, [], shape);
    const start = { ...(indicator && { indicator }), ...(assumes.length > 0 && { assumes }) };
    return { shape, space, start, name: subject.info.name, source };
  }

  private senses(objectives: number): Sense[][] {
    const { subject, settings } = this;
    const { host, accepts, info } = subject;
    if (!objectiveCounts(settings, accepts.objectives).includes(objectives)) return [];
    const promised =
      host && !host.outline.target.parameters.some(isSenseOfAll) && !mayBeReversed(info.name)
        ? promisedSense(host.outline)
        : undefined;
    const only =
      settings.sense ??
      (accepts.senses?.length === 1 ? accepts.senses : this.regression ? ["min" as const] : promised && [promised]);
    return only ? [spread(only, objectives)] : sensesFor(objectives);
  }

  /** For an adapter of the protocol. */
  private async readAnswers(question: Question, mayBeWrong: boolean): Promise<Subject | undefined> {
    const { subject, settings } = this;
    const least = question.space.objectives.find((count) => count >= 2) ?? 1;
    const ask = askThrough(subject.drivers[0]);
    const fit = await bestFit(question, ask, this.senses(least));
    if (!fit || (fit.error > 0 && !mayBeWrong)) return undefined;
    const isTold = subject.accepts.senses ?? settings.sense;
    return this.finished(subject, question, fit, isTold !== undefined || (await obeysOpposite(question, ask, fit)));
  }

  private async readCall(host: Host, question: Question, mayBeWrong: boolean): Promise<Subject | undefined> {
    const { subject, settings } = this;
    const { shape, start } = question;
    const givens = { sense: false, epsilon: false, constraints: false, keywords: settings.kwargs ?? {} };
    const setup = {
      outline: host.outline,
      givens,
      shape,
      reference: start.indicator && INDICATORS[start.indicator].reference,
    };
    const explorer = new FormulaExplorer(host, setup, question, {
      takes: settings.takes,
      deadline: settings.deadline,
      senses: (count) => this.senses(count),
    });
    await explorer.run();
    const { best } = explorer;
    this.hasDied ||= explorer.hasDied;
    this.hang ??= best ? undefined : explorer.hang;
    this.failures = best ? [] : [...this.failures, ...explorer.failures];
    if (!best || (best.error > 0 && !(mayBeWrong && this.isItsOwnFault(best)))) return undefined;
    const { candidate, obeys, ignored } = await this.withSenseParameter(host, question, best);
    const reading = { recipe: candidate.recipe, answer: candidate.answer };
    const read = await this.finished({ ...withReading(subject, reading), cause: ignored }, question, candidate, obeys);
    return {
      ...read,
      info: { ...read.info, reading: { ...reading, answer: { ...reading.answer, meaning: read.meaning } } },
    };
  }

  private isItsOwnFault({ layout, error, answer, recipe, isConstant }: FormulaCandidate): boolean {
    const { as, indicator } = this.settings;
    // There are more ways to normalise than we have definitions for.
    if (answer.shape === "indicator" && mentionsNormalising(this.source) && !indicator) return false;
    // The instance may be a set of points, and an empty one dominates nothing.
    if (isConstant && (recipe.self !== undefined || layout.isGuessed) && !as) return false;
    return !layout.isGuessed || error <= MOSTLY_RIGHT || as !== undefined;
  }

  /** Code that takes a sense must act on it. It is told the opposite of what it did, in each spelling. */
  private async withSenseParameter(host: Host, question: Question, best: FormulaCandidate) {
    const parameter = best.layout.parameters.find(isSenseOfAll);
    const usual = { candidate: best, obeys: false, ignored: undefined };
    if (
      !parameter ||
      best.error > 0 ||
      question.shape === "crowding" ||
      Object.hasOwn(this.settings.kwargs ?? {}, parameter.name)
    )
      return usual;
    const spellings = senseSettings(parameter).filter((one) => [...SENSE_OF_ALL, ...SENSE_OF_EACH].includes(one));
    const opposite = best.sense.map((one): Sense => (one === "min" ? "max" : "min"));
    let ignoring: FormulaCandidate | undefined;
    for (const name of spellings) {
      const recipe = best.layout.recipeFor(best.presentation, new Map([[parameter.name, { is: "setting", name }]]));
      const ask = new Trials(host, recipe).asking(best.answer);
      if ((await bestFit({ ...question, start: best.meaning }, ask, [best.sense]))?.error !== 0) continue;
      if (await obeysOpposite(question, ask, best))
        return { ...usual, candidate: { ...best, recipe }, obeys: SENSE_OF_EACH.includes(name) };
      if (isUnderstood(parameter, name, { ...host.outline, source: this.source }))
        ignoring ??= { ...best, recipe, sense: opposite, error: 1 };
    }
    return ignoring
      ? { ...usual, candidate: ignoring, ignored: ignoredSenseCause(parameter.name, opposite[0]) }
      : usual;
  }

  private async finished(read: Subject, question: Question, fit: Fit, obeysSenses: boolean): Promise<Subject> {
    const { settings, source } = this;
    const { host, info, accepts } = read;
    const recipe = info.reading?.recipe;
    const pattern = new Set(fit.sense).size > 1 ? fit.sense : undefined;
    const ask = askThrough(read.drivers[0]);
    const isFixed = pattern ?? (recipe && fixedObjectives(recipe)) ?? pinnedObjectives(settings);
    const saysTwo = fit.sense.length === 2 && saysTwoObjectives(`${info.name} ${host?.outline.summary ?? ""}`);
    const reach =
      isFixed || saysTwo
        ? { objectives: [fit.sense.length], meaning: fit.meaning }
        : await objectivesOf(question, ask, fit);
    const assumes = { senses: pattern || obeysSenses ? undefined : [fit.sense[0]], objectives: reach.objectives };
    const subject = { ...read, assumes, pattern, meaning: reach.meaning };
    const taken = acceptsOf({ ...subject, accepts }, settings);
    const parts = [
      host && recipe && describeInput(host.outline, recipe),
      SHAPES[read.shape].formula?.describe(reach.meaning),
      question.shape !== "crowding" && describeSenses(taken.senses, settings.sense ?? pattern),
      !settings.objectives && describeObjectives(taken.objectives, MOST_UNASKED),
    ];
    const lines = [
      `read as ${SHAPES[read.shape].noun}: ${parts.filter(Boolean).join(", ")}`,
      ...(host && recipe ? describeGuesses(host.outline, recipe, settings.kwargs) : []),
      reach.meaning.assumes &&
        `its comments say that the points must be ${reach.meaning.assumes.join(" and ")}, so they are`,
      question.shape === "dominance" && `for two equal points it gives ${await this.onEqualPoints(question, ask, fit)}`,
    ];
    const hasTolerance = question.shape === "dominance" && mentionsTolerance(source);
    return { ...subject, hasTolerance, readAs: lines.filter((line) => typeof line === "string") };
  }

  private async onEqualPoints(question: Question, ask: Ask, { sense }: Fit): Promise<string> {
    const [{ config, steps }] = probesFor(question, sense);
    return (await ask(config, [steps[0][0], steps[0][0]]))?.code ?? "an error";
  }
}

/** What the options, the claims or the adapter say that it is. */
function toldIntent({ shape, meaning, claims, info }: Subject, settings: LearnSettings): Intent | undefined {
  const told = settings.as ?? (settings.indicator && "indicator") ?? shapeNeededBy(settings.claims ?? claims) ?? shape;
  const named = intentOf(info.name);
  return isFormula(told)
    ? { shape: told, indicator: settings.indicator ?? meaning?.indicator ?? named?.indicator, isPlain: true }
    : undefined;
}

/** The subject as a formula, if we are told that it is one, or if its name says so and its answers do not rule that out. */
export async function asNamedFormula(
  subject: Subject,
  settings: LearnSettings,
  regression: boolean,
): Promise<Subject | undefined> {
  const { host, info, claims } = subject;
  if (info.reading) return isFormula(subject.shape) ? subject : undefined;
  const told = toldIntent(subject, settings);
  const isOpen = host && !settings.as && !settings.returns && claims.length === 0;
  const intent = told ?? (isOpen ? intentOf(info.name) : undefined);
  if (!intent) return undefined;
  if (told && !host && subject.shape !== told.shape) return undefined;
  const learner = new FormulaLearner(subject, settings, regression);
  const read = await learner.learn(intent);
  // A plain name such as `is_dominated` may still be that of a filter.
  // An archive may be named for the indicator that it goes by.
  const adds =
    host?.outline.ownClass?.methods.some(({ name }) => adderRank(name) !== undefined) && !host.outline.method;
  if (!read && (told ?? (learner.hasDied || (intent.isPlain && intent.shape !== "dominance" && !adds))))
    throw learner.refusal(intent);
  return read;
}

/** For code whose name says nothing, and that is nothing else. Only right answers can show what it is. */
export async function asAnyFormula(subject: Subject, settings: LearnSettings): Promise<Subject | undefined> {
  const learner = new FormulaLearner(subject, settings, false);
  for (const shape of FORMULA_SHAPES) {
    const read = await learner.learn({ shape, isPlain: false });
    // A number that is only near to a volume shows nothing.
    if (read?.meaning?.estimate) continue;
    if (read ?? learner.hasDied) return read;
  }
  return undefined;
}
