// Settles how a subject is called.
import { pinnedObjectives, type Pins } from "../../fuzz/pins.ts";
import { firstNeeding, shapeNeededBy } from "../../spec/demands.ts";
import { UsageError } from "../../spec/errors.ts";
import { overlap } from "../../spec/range.ts";
import type { Reading } from "../../spec/reading.ts";
import type { Shape } from "../../spec/shapes.ts";
import type { Host, Subject } from "../subjects/subject.ts";
import { NEAR } from "./closeness.ts";
import { describeCall, describeSenses } from "./describe.ts";
import { type Candidate, type Exploration, explore } from "./explore.ts";
import type { ReadingOptions } from "./options.ts";
import { type Outline, worksOnMatrices } from "./outline.ts";
import { obscurity } from "./places.ts";
import { LEAST_EPSILON } from "./roles.ts";
import { uncallable } from "./uncallable.ts";
import * as names from "./names.ts";

export interface LearnSettings extends Pins, ReadingOptions {
  readonly claims?: readonly string[];
  readonly as?: Shape;
  /** Nobody has said that it is Pareto code, so only a reading that is right on easy input shows that it is. */
  readonly onlyIfRight?: boolean;
  /** Only its name says so, and code that hands back all that it is given may be anything. */
  readonly onlyIfChoosing?: boolean;
}

/**
 * How far the reading may follow the subject's behaviour. `free` when nothing is claimed of it. With `claimed`, code in
 * a shape of the manual keeps that shape's meaning. `fixed` is for regression tests, where nothing adapts that could hide one.
 */
export type Freedom = "free" | "claimed" | "fixed";

export interface Settled {
  readonly reading: Reading;
  readonly candidate?: Candidate;
  /** It is read as the manual describes. */
  readonly released: boolean;
  /** To be said if it then fails. */
  readonly hint?: string;
}

/** How a class or a factory fared with plain `add` and `members`. */
export type Plainly = "right" | "wrong" | "odd members" | "uncallable";

const MOST_COLUMNS = 3;
const AS_IT_IS: Settled = { reading: {}, released: true };

/** The manual fills in parameters by name. A default that shows another meaning of the name is better left alone. */
function hasMisleadingDefault({ target }: Outline): boolean {
  return target.parameters.some(({ name, default: value }) => {
    if (/^senses?$/.test(name)) return typeof value === "string";
    return names.isEpsilon(name) && typeof value === "number" && value < LEAST_EPSILON;
  });
}

function overrides({ takes, returns, members, kwargs = {} }: ReadingOptions): boolean {
  return Boolean(takes ?? returns ?? members) || Object.keys(kwargs).length > 0;
}

/** Far from right, it is still judged if its names leave no doubt about what it is meant to be. */
function isEvident({ recipe, answer }: Candidate, { target }: Outline): boolean {
  const method = recipe.call?.method;
  if (obscurity(answer, recipe) > 0.05) return false;
  if (recipe.holds) return names.adderRank(method ?? target.name) !== undefined;
  return /pareto|non_?dom|efficient|skyline|select|surviv|truncat|^nd_?sort/.test(names.spelt(method ?? target.name));
}

/** Among hundreds of readings, some come near to right by chance. One that is only near must also be a likely one. */
function isLikelyFaulty(candidate: Candidate, outline: Outline, { adders }: Exploration): boolean {
  const { error, keepsAll, presentation, objectives } = candidate;
  if (presentation.takes === "columns" && (keepsAll || objectives > MOST_COLUMNS)) return false;
  // It may be the bare store behind another method, which we could not call.
  if (keepsAll && adders.size > 1) return false;
  return (error <= NEAR && !keepsAll) || isEvident(candidate, outline);
}

const isReleasedAnswer = ({ answer }: Candidate) =>
  answer.is === "survivors" && !answer.inverted && answer.at.join() === ".returned";

/** For a function in a shape of the manual: its released reading, unless another is plainly what was meant. */
function releasedReading({ released, best }: Exploration, outline: Outline, freedom: Freedom): Candidate | undefined {
  const plain = released.find(isReleasedAnswer);
  if (!plain || best?.error !== 0)
    return plain && (plain.throwing === 0 || freedom === "fixed" || !best) ? plain : undefined;
  // A mask of 0 and 1, or ranks, never had a meaning that worked.
  if (best.released && best.answer.is !== "survivors") return undefined;
  if (freedom === "fixed") return plain;
  return best.released && !(best.returns === "dominated" && names.saysDominated(outline.target.name))
    ? plain
    : undefined;
}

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

function settled(candidate: Candidate, released = false): Settled {
  const { recipe, answer } = candidate;
  return { reading: { recipe, answer }, candidate, released };
}

export async function settleReading(
  subject: Subject,
  host: Host,
  settings: LearnSettings,
  freedom: Freedom,
  tryPlainly: () => Promise<Plainly>,
): Promise<Settled> {
  const { outline } = host;
  const { constraints = false, kwargs = {}, claims = subject.claims } = settings;
  const shape = settings.as ?? shapeNeededBy(claims);
  const bare =
    outline.released &&
    subject.shape === "archive" &&
    !overrides(settings) &&
    (!constraints || subject.accepts.constraints === true);
  const usable = bare && (freedom !== "free" || !hasMisleadingDefault(outline));
  const plainly = usable ? await tryPlainly() : "uncallable";
  if (plainly === "right" || (plainly === "wrong" && (freedom === "fixed" || subject.claims.length > 0)))
    return AS_IT_IS;

  const epsilon = Boolean(settings.epsilon ?? settings.epsilonKind ?? firstNeeding("epsilon", claims));
  const setup = {
    outline,
    shape,
    givens: { sense: settings.sense !== undefined, epsilon, constraints, keywords: kwargs },
  };
  const exploration = await explore(host.speaker, setup, {
    ...settings,
    shape,
    objectives: pinnedObjectives(settings),
    range: overlap(subject.accepts.range, settings.range),
    namedSort: names.saysSort(outline.method ?? outline.target.name),
    fromOne: worksOnMatrices(outline),
    signatureShape: subject.shape,
    releasedFirst: !constraints && (freedom !== "free" || !hasMisleadingDefault(outline)),
  });
  const { best, rival } = exploration;
  if (settings.onlyIfChoosing && best?.keepsAll) throw new UsageError("it kept every point that it was given");
  if (settings.onlyIfRight && best?.error !== 0) throw uncallable(outline, subject.info.archive ?? "", exploration);
  if (exploration.releasedDied) return AS_IT_IS;
  // A class that answers plain calls wrongly is faulty, unless it was only waiting for another kind of sample.
  const explained = best?.error === 0 && (best.presentation.takes !== "lists" || best.recipe.singly !== true);
  if ((plainly === "wrong" && !explained) || (plainly === "odd members" && !best)) return AS_IT_IS;

  const released = releasedReading(exploration, outline, freedom);
  if (
    released &&
    (freedom !== "free" || best?.error !== 0) &&
    (freedom !== "free" || !best || best.cost > released.cost - 0.1 || best.error > NEAR)
  ) {
    const inverted = best?.error === 0 && best.returns === "dominated";
    const container =
      best?.error === 0 && !best.released && `It is right on easy input when given --takes ${best.presentation.takes}.`;
    return {
      ...settled(released, true),
      hint: inverted
        ? "It answers as if it named what is dominated. If it does, add --returns dominated."
        : container || undefined,
    };
  }
  if (best && rival) throw ask(outline, [best, rival]);
  if (best && (best.error === 0 || isLikelyFaulty(best, outline, exploration) || (settings.takes && settings.returns)))
    return settled(best, best.released && isReleasedAnswer(best));
  throw uncallable(outline, subject.info.archive ?? "", exploration);
}
