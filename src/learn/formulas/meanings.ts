// Which definition the answers of a formula are nearest to.
import { Random } from "../../../base/random.ts";
import { SHAPES } from "../../../calling/shapes.ts";
import type { Driver } from "../../../fuzz/driver.ts";
import { formulaCase } from "../../../fuzz/generate/formulas.ts";
import type { Space } from "../../../fuzz/space.ts";
import type { Case, Config, Step, Value } from "../../../spec/case.ts";
import { claimById } from "../../../spec/claims.ts";
import { CROWDING_VARIANTS } from "../../../spec/claims/crowding.ts";
import { type Codes, NO_FOR_SECOND, STRICT, YES_FOR_FIRST, YES_FOR_SECOND } from "../../../spec/claims/dominance.ts";
import { definedValues } from "../../../spec/claims/indicator.ts";
import { finalState } from "../../../spec/confirm.ts";
import { INDICATORS } from "../../../spec/indicators.ts";
import type { FormulaShape, Meaning } from "../../../spec/meaning.ts";
import type { Sense } from "../../../spec/vector.ts";
import { runEasy } from "../../subjects/easy.ts";
import { mayBeReversed, mentionsChance, saysNotDominated, saysStrict, saysThreeAnswers } from "../../hints/intent.ts";

/** Undefined if it crashed, or gave something else. */
export type Ask = (config: Config, given: Step) => Promise<Value | undefined>;

export function askThrough(driver: Driver): Ask {
  return async (config, given) => {
    const run = await runEasy(driver, config, [given]);
    return run.over ? undefined : run.trace[0];
  };
}

/** What is known before it is asked. For an indicator, `start` says which. */
export interface Question {
  readonly shape: FormulaShape;
  readonly space: Space;
  readonly start: Meaning;
  readonly name: string;
  readonly source: string;
}

export interface Fit {
  readonly meaning: Meaning;
  readonly sense: readonly Sense[];
  /** On easy input: 0 is right, and 1 is wrong every time. */
  readonly error: number;
  /** The same, on input with ties and other corners. It is only measured if the easy input is right. */
  readonly hardError: number;
  /** Of a wrong predicate, on the pairs without ties. Those show its senses and its codes. */
  readonly errorWithoutTies?: number;
}

interface Observed extends Case {
  readonly value: Value | undefined;
}

const EASY_PROBES = 5;
const HARD_PROBES = 14;
const MOST_PATTERNS = 27;
const MOST_CODES = 4;
const MIXED_MARGIN = 0.05;
/** An estimate may be off by this many times its worst miss so far. Beyond the largest share, it is no estimate. */
const ESTIMATE = { margin: 4, least: 0.02, largest: 0.3 };

export function probesFor({ shape, space, start }: Question, sense: readonly Sense[], easy = true): Case[] {
  const objectives = sense.length;
  const pinned = { ...space, objectives: [objectives], pins: { ...space.pins, sense }, meaning: start, maxSamples: 20 };
  const random = new Random(objectives);
  const patterns = 3 ** objectives;
  const count = shape === "dominance" ? Math.min(patterns, MOST_PATTERNS) : easy ? EASY_PROBES : HARD_PROBES;
  const plain = { ...pinned, domain: space.hasPlain ? ("plain" as const) : space.domain };
  return Array.from({ length: count }, (_, k) =>
    formulaCase(shape, plain, easy ? Math.floor((k * patterns) / count) : patterns + k, random, easy),
  );
}

export function hasNoTies({ steps: [given] }: Case): boolean {
  return given.length > 1 && given[0].every((_, i) => new Set(given.map((point) => point[i])).size === given.length);
}

async function observe(ask: Ask, probes: readonly Case[]): Promise<Observed[]> {
  const seen: Observed[] = [];
  for (const probe of probes) {
    seen.push({ ...probe, value: await ask(probe.config, probe.steps[0]) });
    if (seen.length === 3 && seen.every(({ value }) => !value)) break;
  }
  return seen;
}

/** A predicate that is wrong only on ties has a slip, and is nearer to right than its error says. */
export const distanceOf = ({ error, errorWithoutTies }: Pick<Fit, "error" | "errorWithoutTies">) =>
  errorWithoutTies === 0 ? error / 4 : error;

const isAnswer = ({ value }: Observed) => value !== undefined && value.refusal === undefined;

/** A near miss counts for less, so that a faulty indicator still shows its sense. */
function errorOf(shape: FormulaShape, meaning: Meaning, seen: readonly Observed[]): number {
  const errors = seen.map(({ config, steps, value }) => {
    const judged = { ...config, meaning };
    if (!value) return 1;
    if (!SHAPES[shape].formula?.takes(judged, steps[0])) return 0.5;
    const witness = claimById(shape).violation(
      finalState({ config: judged, steps }, [{ added: [], removed: [], ...value }], 0),
    );
    if (witness?.miss === undefined) return witness ? 1 : 0;
    const largest = Math.max(...definedValues(judged, steps[0]).values.filter(Number.isFinite).map(Math.abs));
    return 0.5 + 0.5 * Math.min(1, witness.miss / (largest || witness.miss) || 1);
  });
  return errors.reduce((sum, error) => sum + error, 0) / errors.length;
}

function codesFor(seen: readonly Observed[], { name, source, space }: Question): Codes[] {
  const given = [...new Set(seen.flatMap(({ value }) => value?.code ?? []))];
  if (given.length > MOST_CODES || given.some((code) => /\[.*\d\.\d/.test(code))) return [];
  const within = (...codes: string[]) => given.every((code) => codes.includes(code));
  // Asking about the other point is the same as having the other sense, so that is tried only where the sense is fixed.
  const reversed = space.pins.sense ? [YES_FOR_SECOND, YES_FOR_FIRST] : [YES_FOR_SECOND];
  const yesOrNo = saysNotDominated(name)
    ? [NO_FOR_SECOND, YES_FOR_FIRST]
    : mayBeReversed(name)
      ? reversed
      : [YES_FOR_FIRST];
  // A faulty comparator may never give one of its codes.
  const pool = given.length < 3 && within("-1", "0", "1", "2") ? [...new Set([...given, "0", "1", "-1"])] : given;
  const triples = pool.flatMap((first) =>
    pool.flatMap((second) => pool.map((neither) => ({ first, second, neither }))),
  );
  const hasTwoAnswers = within("true", "false", "0", "1", "null", "[]") || within("1", "-1");
  return [
    ...(hasTwoAnswers && !saysThreeAnswers(name, source) ? yesOrNo : []),
    ...triples.filter((codes) => new Set(Object.values(codes)).size === 3),
  ];
}

function estimateFor(meaning: Meaning, seen: readonly Observed[]): Meaning[] {
  const misses = seen.filter(isAnswer).flatMap(({ config, steps, value }) => {
    const estimate = { from: 1, share: 1 };
    const { values, size } = definedValues({ ...config, meaning: { ...meaning, estimate } }, steps[0]);
    return values.map((right, k) => Math.abs((value?.numbers?.[k] ?? NaN) - right) / size);
  });
  const share = Number(Math.max(ESTIMATE.least, ESTIMATE.margin * Math.max(...misses)).toPrecision(1));
  const from = Math.min(seen[0].config.objectives, meaning.estimate?.from ?? Infinity);
  return share <= ESTIMATE.largest ? [{ ...meaning, estimate: { from, share } }] : [];
}

/** The likeliest first. */
function candidates(question: Question, seen: readonly Observed[]): Meaning[] {
  const { shape, start, name } = question;
  if (shape === "dominance") {
    const variants = saysStrict(name) ? [{}, { variant: STRICT }] : [{}];
    return (start.codes ? [start.codes] : codesFor(seen, question)).flatMap((codes) =>
      variants.map((variant) => ({ ...start, codes, ...variant })),
    );
  }
  const variants = shape === "crowding" ? CROWDING_VARIANTS : INDICATORS[start.indicator ?? "hypervolume"].variants;
  return variants.filter(({ id }) => id === (start.variant ?? id)).map(({ id }) => ({ ...start, variant: id }));
}

async function isByChance({ source, start }: Question, ask: Ask, { config, steps, value }: Observed): Promise<boolean> {
  if (!start.indicator || INDICATORS[start.indicator].reference !== "point") return false;
  const again = await ask({ ...config, seed: config.seed + 1 }, steps[0]);
  return mentionsChance(source) || again?.numbers?.join() !== value?.numbers?.join();
}

/** Undefined if it hardly ever answers, or answers in a form that no definition has. */
export async function fitOf(
  question: Question,
  ask: Ask,
  sense: readonly Sense[],
  triesHard = true,
): Promise<Fit | undefined> {
  const { shape } = question;
  const easy = await observe(ask, probesFor(question, sense));
  const answered = easy.filter(isAnswer);
  if (2 * answered.length < easy.length) return undefined;
  const scored = (meanings: readonly Meaning[]) =>
    meanings.map((meaning) => ({ meaning, error: errorOf(shape, meaning, easy) }));
  const all = scored(candidates(question, easy));
  if (all.length > 0 && all.every(({ error }) => error > 0) && (await isByChance(question, ask, answered[0])))
    all.push(...scored(estimateFor(all[0].meaning, easy)));
  const right = all.filter(({ error }) => error === 0);
  if (right.length === 0) {
    // An unusual variant has to be right. Otherwise the report would hold the code to a definition that nobody meant.
    const tieFree = easy.filter(hasNoTies);
    const [best] = (shape === "indicator" ? all.slice(0, 1) : all)
      .map((fit) => ({
        ...fit,
        errorWithoutTies: shape === "dominance" ? errorOf(shape, fit.meaning, tieFree) : undefined,
      }))
      .toSorted((a, b) => distanceOf(a) - distanceOf(b));
    return best && { ...best, sense, hardError: 1 };
  }
  if (!triesHard) return { ...right[0], sense, hardError: 1 };
  // A container that hides a change to the arguments, or an integer type, must not be preferred for that.
  const corners = probesFor({ ...question, start: right[0].meaning }, sense, false);
  const hard = await observe(
    ask,
    corners.map((probe) => ({ ...probe, config: { ...probe.config, manner: undefined } })),
  );
  const fits = right.map((fit) => ({ ...fit, sense, hardError: errorOf(shape, fit.meaning, hard) }));
  return fits.toSorted((a, b) => a.hardError - b.hardError)[0];
}

/** Tries the senses in turn, until one is right. */
export async function bestFit(
  question: Question,
  ask: Ask,
  senses: readonly (readonly Sense[])[],
): Promise<Fit | undefined> {
  let best: Fit | undefined;
  // A front is the same under both senses, and so are its distances.
  for (const sense of question.shape === "crowding" ? senses.slice(0, 1) : senses) {
    const fit = await fitOf(question, ask, sense);
    if (fit?.error === 0) return fit;
    // A slip in a predicate must not pass for mixed senses. A volume under the wrong senses is far off.
    const isPlausible = new Set(sense).size === 1 || question.shape === "indicator" || fit?.errorWithoutTies === 0;
    if (
      fit &&
      isPlausible &&
      distanceOf(fit) < (best ? distanceOf(best) : Infinity) - (new Set(sense).size - 1) * MIXED_MARGIN
    )
      best = fit;
  }
  return best;
}
