// The code computes one formula. Once it can be called, its answers show how far it reaches.
import { SHAPES } from "../../../calling/shapes.ts";
import { pinnedObjectives, spread } from "../../../fuzz/pins.ts";
import { objectiveCounts, spaceFor } from "../../../fuzz/space.ts";
import { INDICATORS } from "../../../spec/indicators.ts";
import type { IndicatorName } from "../../../spec/meaning.ts";
import type { Sense } from "../../../spec/vector.ts";
import { fixedObjectives, SENSE_OF_EACH, uses } from "../../languages/forms.ts";
import { profileFor } from "../../subjects/reading.ts";
import type { Connection, Learned } from "../../subjects/subject.ts";
import { sensesFor } from "../choices/closeness.ts";
import { describeInput, readAsLines } from "../describe.ts";
import type { Family } from "../family.ts";
import type { Hypothesis, LearnSettings, Settled } from "../hypothesis.ts";
import { promisedSense } from "../../hints/promises.ts";
import type { Promises } from "../rules.ts";
import { isSenseOfAll } from "../sense-parameter.ts";
import { TrialLog } from "../trial-log.ts";
import { Formulas } from "./family.ts";
import {
  assumptionsIn,
  type Intent,
  mayBeReversed,
  mentionsNormalising,
  mentionsTolerance,
  saysTwoObjectives,
} from "../../hints/intent.ts";
import { askThrough, bestFit, probesFor, type Question } from "./meanings.ts";
import { obeysOpposite, objectivesOf } from "./reach.ts";

export class ComputesFormula implements Hypothesis {
  readonly noun: string;
  readonly advice: string;
  readonly isLastResort: boolean;
  private readonly connection: Connection;
  private readonly settings: LearnSettings;
  private readonly regression: boolean;
  private readonly question: Question;
  /** It is judged as this formula, however wrong it is. */
  private readonly isPromised: boolean;

  constructor(
    connection: Connection,
    settings: LearnSettings,
    regression: boolean,
    intent: Intent,
    indicator: IndicatorName | undefined,
    isLastResort: boolean,
  ) {
    const { shape } = intent;
    const isOpen = indicator !== intent.indicator;
    const source = connection.host?.source ?? "";
    const assumes = shape === "dominance" ? [] : assumptionsIn(source);
    const space = spaceFor(connection.declared.accepts, { ...settings, constraints: undefined }, [], shape);
    const start = { ...(indicator && { indicator }), ...(assumes.length > 0 && { assumes }) };
    this.question = { shape, space, start, name: connection.info.name, source };
    this.noun = intent.indicator ? INDICATORS[intent.indicator].title : SHAPES[shape].noun;
    this.advice = isOpen ? "--indicator says which indicator it is" : "--range limits the values";
    // There are more ways to normalise than we have definitions for.
    this.isPromised = intent.isPlain && !isOpen && !(indicator && mentionsNormalising(source) && !settings.indicator);
    [this.connection, this.settings, this.regression, this.isLastResort] = [
      connection,
      settings,
      regression,
      isLastResort,
    ];
  }

  promises(): Promise<Promises> {
    const { settings, question, isPromised } = this;
    return Promise.resolve({
      strictness: "free",
      name: question.name,
      range: question.space.range,
      promisesFormula: isPromised,
      onlyIfRight: !isPromised,
      isTold: Boolean(settings.as ?? settings.takes),
      judgesHangs: !this.isLastResort && !settings.onlyIfChoosing,
    });
  }

  family(log: TrialLog): Family {
    const { question } = this;
    const { shape, start } = question;
    const givens = { sense: false, epsilon: false, constraints: false, keywords: this.settings.kwargs ?? {} };
    const reference = start.indicator && INDICATORS[start.indicator].reference;
    return new Formulas(log, { outline: log.outline, givens, shape, reference }, question, (count) =>
      this.senses(count),
    );
  }

  async finish({ reading, candidate, ignoredSense, cause }: Settled): Promise<Learned | undefined> {
    const { connection, settings, question } = this;
    const read = profileFor(connection, reading);
    const ask = askThrough(connection.accessFor(read).drivers[0]);
    const least = question.space.objectives.find((count) => count >= 2) ?? 1;
    // An adapter of the protocol has not been asked yet.
    const fit = candidate
      ? { ...candidate, meaning: read.meaning ?? {} }
      : await bestFit(question, ask, this.senses(least));
    if (!fit || (fit.error > 0 && !this.isPromised && !ignoredSense)) return undefined;
    const isToldSenses = reading.recipe
      ? !ignoredSense && uses(reading.recipe, ...SENSE_OF_EACH) && (await obeysOpposite(question, ask, fit))
      : (read.accepts.senses ?? settings.sense) !== undefined || (await obeysOpposite(question, ask, fit));
    const { outline } = connection.host ?? {};
    const pattern = new Set(fit.sense).size > 1 ? fit.sense : undefined;
    const isFixed = pattern ?? (reading.recipe && fixedObjectives(reading.recipe)) ?? pinnedObjectives(settings);
    const saysTwo = fit.sense.length === 2 && saysTwoObjectives(`${question.name} ${outline?.summary ?? ""}`);
    const { objectives, meaning } =
      isFixed || saysTwo ? { ...fit, objectives: [fit.sense.length] } : await objectivesOf(question, ask, fit);
    // A number that is only near to a volume shows nothing.
    if (this.isLastResort && meaning.estimate) return undefined;
    const isPredicate = question.shape === "dominance";
    const profile = {
      ...read,
      ...(reading.recipe && { reading: { ...reading, answer: { ...reading.answer, meaning } } }),
      assumes: { senses: pattern || isToldSenses ? undefined : [fit.sense[0]], objectives },
      pattern,
      meaning,
      hasTolerance: isPredicate && mentionsTolerance(question.source),
    };
    const how = [
      outline && reading.recipe && describeInput(outline, reading.recipe),
      SHAPES[read.shape].formula?.describe(meaning),
    ];
    const readAs = readAsLines(profile, outline, how, settings);
    if (meaning.assumes)
      readAs.push(`its comments say that the points must be ${meaning.assumes.join(" and ")}, so they are`);
    const [{ config, steps }] = probesFor(question, fit.sense);
    if (isPredicate)
      readAs.push(
        `for two equal points it gives ${(await ask(config, [steps[0][0], steps[0][0]]))?.code ?? "an error"}`,
      );
    return { profile, words: { readAs, cause } };
  }

  private senses(objectives: number): Sense[][] {
    const { settings } = this;
    const { host, declared, info } = this.connection;
    const { senses, objectives: counts } = declared.accepts;
    if (!objectiveCounts(settings, counts).includes(objectives)) return [];
    const hasOneSense = host && !host.outline.target.parameters.some(isSenseOfAll) && !mayBeReversed(info.name);
    const promised = this.regression ? "min" : hasOneSense ? promisedSense(host.outline) : undefined;
    const only = settings.sense ?? (senses?.length === 1 ? senses : promised && [promised]);
    return only ? [spread(only, objectives)] : sensesFor(objectives);
  }
}
