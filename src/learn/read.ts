// Settles how a subject is called.
import { pinnedObjectives, type Pins } from "../../fuzz/pins.ts";
import { firstNeeding, shapeNeededBy } from "../../results/demands.ts";
import { UsageError } from "../../base/errors.ts";
import { overlap } from "../../calling/range.ts";
import type { Reading } from "../../calling/reading.ts";
import type { Cause, Result } from "../../results/result.ts";
import { isFunction, type Shape } from "../../calling/shapes.ts";
import type { Sense } from "../../spec/vector.ts";
import { habitsOf } from "../languages/languages.ts";
import type { Outline } from "../languages/outline.ts";
import type { Host, Subject } from "../subjects/subject.ts";
import { describeCall, describeSenses } from "./describe.ts";
import { type Candidate, type Exploration, explore } from "./explore.ts";
import type { ReadingOptions } from "./options.ts";
import { otherPurpose, promisesSort } from "./promises.ts";
import { RefusalAfterHang } from "./hangs.ts";
import { LEAST_EPSILON } from "./roles.ts";
import { FIRST_RULES, firstDecision, type Rule, RULES, type StandardOutcome, type Strictness } from "./rules.ts";
import { type SenseFinding, trySenseParameter } from "./sense-parameter.ts";
import { uncallable } from "./uncallable.ts";
import * as names from "./names.ts";

export interface LearnSettings extends Pins, ReadingOptions {
  readonly claims?: readonly string[];
  readonly as?: Shape;
  /** As Date.now() counts: when to stop trying further ways of calling it. */
  readonly deadline?: number;
  /** Nobody has said that it is Pareto code, so only a reading that is right on easy input shows that it is. */
  readonly onlyIfRight?: boolean;
  /** Only its name says so, and code that hands back all that it is given may be anything. */
  readonly onlyIfChoosing?: boolean;
}

export interface Settled {
  readonly reading: Reading;
  readonly candidate?: Candidate;
  /** It is read in a standard shape. */
  readonly isStandard: boolean;
  readonly readBy?: Result["readBy"];
  /** It ignores its parameter for the sense, which shows when it is told these. */
  readonly sense?: readonly Sense[];
  readonly cause?: Cause;
  /** To be said if it then fails. */
  readonly hint?: string;
}

/** The standard call would give a parameter something that its name, its default or its use rules out. */
function contradictsStandard(outline: Outline): boolean {
  const { target, isClass } = outline;
  // A selection that compares lists in lexicographic order still looks right on easy input.
  if (outline.comparesArrays && !isClass) return true;
  const first = target.parameters.at(0)?.name ?? "";
  const getsConfig = isClass && habitsOf(outline).standardSettings !== "by name";
  if (getsConfig && /^\w+$/.test(first) && (names.isCapacity(first) || names.isEpsilon(first))) return true;
  return target.parameters.some(({ name, default: value }) => {
    if (/^senses?$/.test(name)) return typeof value === "string";
    return names.isEpsilon(name) && typeof value === "number" && value < LEAST_EPSILON;
  });
}

function overrides({ takes, returns, members, kwargs = {} }: ReadingOptions): boolean {
  return Boolean(takes ?? returns ?? members) || Object.keys(kwargs).length > 0;
}

const isStandard = ({ answer, isStandardCall }: Candidate) =>
  isStandardCall === true && answer.is === "survivors" && !answer.inverted && answer.at.join() === ".returned";

function ask(outline: Outline, readings: readonly Candidate[]): UsageError {
  const lines = readings.map(
    ({ recipe, answer, returns, sense }) =>
      `  it ${describeCall(outline, recipe, answer, returns)}, ${describeSenses(undefined, sense)}`,
  );
  return new UsageError(
    [
      `${outline.target.name} can be read in two ways:`,
      ...lines,
      "Say which with --members NAME, --returns or --sense.",
    ].join("\n"),
  );
}

/** For a function that is held to its standard shape, though another reading is right. */
function hintFrom(best: Candidate | undefined): string | undefined {
  if (best?.error !== 0) return undefined;
  if (best.returns === "dominated")
    return "Its answer looks like a list of the dominated points. If that is meant, add --returns dominated.";
  return best.isStandardCall ? undefined : `It is right on easy input when given --takes ${best.presentation.takes}.`;
}

function expectsSort(
  subject: Subject,
  { outline }: Host,
  { as, returns, claims = subject.claims }: LearnSettings,
): boolean {
  return promisesSort(outline) && !as && !returns && claims.length === 0;
}

export function ignoredSenseCause(parameter: string, sense: Sense): Cause {
  return {
    id: "sense-ignored",
    says: `It does not obey its parameter "${parameter}": when it is told to ${sense}imise, it does the opposite.`,
    fix: `Use "${parameter}" in each comparison, or negate those objectives first. Check the direction of the comparison too.`,
  };
}

function ignoredSense(
  { parameter, reading, sense, told, isCertain }: SenseFinding,
  name: string,
  readBy: Result["readBy"],
): Settled {
  if (!isCertain)
    throw new UsageError(
      `${name} takes "${parameter}", and gives the same answer for every spelling of minimise and maximise that we tried, so nothing was judged.\n` +
        `  Pass a value that it knows with --kwarg ${parameter}=VALUE, and say what that means with --sense.`,
    );
  return { reading, isStandard: false, readBy, sense, cause: ignoredSenseCause(parameter, told) };
}

function exploreFor(
  subject: Subject,
  host: Host,
  settings: LearnSettings,
  trustsStandard: boolean,
): Promise<Exploration> {
  const { outline, standardShape } = host;
  const { constraints = false, kwargs = {}, claims = subject.claims } = settings;
  const shape = settings.as ?? shapeNeededBy(claims);
  const epsilon = Boolean(settings.epsilon ?? settings.epsilonKind ?? firstNeeding("epsilon", claims));
  const givens = { sense: settings.sense !== undefined, epsilon, constraints, keywords: kwargs };
  return explore(
    host,
    { outline, shape, givens },
    {
      ...settings,
      shape,
      objectives: pinnedObjectives(settings),
      range: overlap(subject.accepts.range, settings.range),
      namedSort: names.saysSort(outline.method ?? outline.target.name),
      promisesSort: expectsSort(subject, host, settings),
      fromOne: habitsOf(outline).matrices !== undefined,
      standardShape,
      standardFirst: !constraints && trustsStandard,
      isTold: Boolean(settings.takes && settings.returns),
    },
  );
}

/** `tryStandard` runs easy input through an archive in its standard shape. */
export async function settleReading(
  subject: Subject,
  host: Host,
  settings: LearnSettings,
  strictness: Strictness,
  tryStandard: () => Promise<StandardOutcome>,
): Promise<Settled> {
  const { outline } = host;
  const { isDefinition = false } = outline;
  const trustsStandard = strictness !== "free" || !contradictsStandard(outline);
  const isStandardArchive = subject.caller !== undefined && !isFunction(subject.shape) && !isDefinition;
  const fitsOptions = !overrides(settings) && (!settings.constraints || subject.accepts.constraints === true);
  const standardArchive = isStandardArchive && fitsOptions && trustsStandard ? await tryStandard() : "uncallable";
  const first = { strictness, standardArchive, isDefinition, declaresClaims: subject.claims.length > 0 };
  const readByRule = ({ name, reason }: Rule<never>) => ({ rule: name, reason });
  const early = firstDecision(FIRST_RULES, first);
  if (early) return { reading: {}, isStandard: true, readBy: readByRule(early.rule) };

  const exploration = await exploreFor(subject, host, settings, trustsStandard);
  const { best, rival, standardCallDied, hang } = exploration;
  const { onlyIfRight = false, onlyIfChoosing = false } = settings;
  const { rule, decision = "refuse" } =
    firstDecision(RULES, {
      ...first,
      best,
      bestSort: exploration.bestSort,
      rival,
      standardCallDied,
      hang,
      promisesSort: expectsSort(subject, host, settings),
      promisesSelection: outline.target.parameters.some(({ name }) =>
        names.saysHowManyToKeep(name, outline.target.name),
      ),
      name: outline.target.name,
      standard: exploration.ofStandardCall.find(isStandard),
      adders: exploration.adders.size,
      hasOtherPurpose: strictness === "free" && !settings.as && otherPurpose(outline) !== undefined,
      wantsArrays: strictness === "free" && outline.comparesArrays === true && best?.presentation.takes === "array",
      isToldAnswer: settings.returns !== undefined,
      isTold: Boolean(settings.takes && settings.returns),
      onlyIfRight,
      onlyIfChoosing,
    }) ?? {};
  if (decision === "refuse") throw uncallable(outline, subject.info.archive ?? "", exploration);
  if (decision === "hangs")
    throw new RefusalAfterHang(uncallable(outline, subject.info.archive ?? "", exploration), hang);
  if (decision === "keeps everything") throw new UsageError("it kept every point that it was given");
  if (decision === "is no sort")
    throw new UsageError(
      `${outline.target.name} is named as a sort, and we found no ranks or fronts in its answer, so nothing was judged.\n  If it is meant to give the first front alone, add --as filter.`,
    );
  if (decision === "has another purpose")
    throw new UsageError(
      `${outline.target.name} does not choose by Pareto dominance. It seems that it ${otherPurpose(outline)}, so nothing was judged.\n  To judge it anyway, add --as selection, --as filter or --as sort.`,
    );
  if (decision === "ask") throw ask(outline, [best ?? [], rival ?? []].flat());
  const readBy = rule && readByRule(rule);
  if (decision === "standard shape") return { reading: {}, isStandard: true, readBy };
  const isToldSense =
    settings.sense !== undefined || Object.keys(settings.kwargs ?? {}).length > 0 || strictness === "regression";
  const chosen = isToldSense
    ? decision
    : await trySenseParameter(host, decision, { range: overlap(subject.accepts.range, settings.range) });
  if ("parameter" in chosen) return ignoredSense(chosen, outline.target.name, readBy);
  const { recipe, answer } = chosen;
  const hint = decision === best ? undefined : hintFrom(best);
  return { reading: { recipe, answer }, candidate: chosen, isStandard: isStandard(decision), readBy, hint };
}
