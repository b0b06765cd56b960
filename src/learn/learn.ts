// Learns a subject's conventions by trying it, before any search.
import { isFormula, isOptimiser } from "../../calling/shapes.ts";
import { shapeNeededBy } from "../../results/demands.ts";
import { FORMULA_SHAPES, INDICATOR_NAMES } from "../../spec/meaning.ts";
import type { Connection, Learned } from "../subjects/subject.ts";
import { ChoosesPoints } from "./choices/hypothesis.ts";
import { ComputesFormula } from "./formulas/hypothesis.ts";
import { type Intent, intentOf } from "../hints/intent.ts";
import { learnedFromHang } from "./hangs.ts";
import type { Hypothesis, LearnSettings } from "./hypothesis.ts";
import { adderRank } from "../hints/names.ts";
import { learnOptimiser } from "./optimiser.ts";
import { lackIn, uncallable } from "./refusal.ts";
import { settle, type Unsettled } from "./settle.ts";

/** A constructor may do real work in each trial. A first call that has to compile still fits in this. */
const MOST_EXPLORING_MS = 45_000;
const STORED = { rule: "stored", reason: "The reading was stored with the counterexample or the config." };

/** The formula that the options, the claims or the adapter say that it is. */
function toldIntent({ declared, info, host }: Connection, settings: LearnSettings): Intent | undefined {
  const { as, indicator, claims = declared.claims } = settings;
  const shape = as ?? (indicator && "indicator") ?? shapeNeededBy(claims) ?? declared.shape;
  if (!isFormula(shape) || (!host && shape !== declared.shape)) return undefined;
  return {
    shape,
    indicator: indicator ?? declared.meaning?.indicator ?? intentOf(info.name)?.indicator,
    isPlain: true,
  };
}

/** The likeliest first. */
function hypothesesAbout(connection: Connection, settings: LearnSettings, regression: boolean): Hypothesis[] {
  const { host, info, declared } = connection;
  const formulas = (intent: Intent, isLastResort = false) =>
    (intent.shape === "indicator" && !intent.indicator ? INDICATOR_NAMES : [intent.indicator]).map(
      (indicator) =>
        new ComputesFormula(connection, settings, regression && !isLastResort, intent, indicator, isLastResort),
    );
  const told = toldIntent(connection, settings);
  if (told) return formulas(told);
  const named =
    host && !settings.as && !settings.returns && declared.claims.length === 0 ? intentOf(info.name) : undefined;
  // A name such as `is_dominated` may be that of a filter, and an archive may be named for the indicator that it goes by.
  const adds =
    !host?.outline.method && host?.outline.ownClass?.methods.some(({ name }) => adderRank(name) !== undefined);
  if (named?.isPlain && named.shape !== "dominance" && !adds) return formulas(named);
  const isOpen = host && !settings.as && !settings.claims && !settings.onlyIfChoosing;
  return [
    ...(named ? formulas(named) : []),
    new ChoosesPoints(connection, settings, regression),
    ...(isOpen ? FORMULA_SHAPES.flatMap((shape) => formulas({ shape, isPlain: false }, true)) : []),
  ];
}

/** `regression` is for the gate, the matcher, the library and replay. Throws if the code cannot be read. */
export async function learn(connection: Connection, settings: LearnSettings, regression = false): Promise<Learned> {
  const { host, declared, catalogued } = connection;
  if (isOptimiser(declared.shape)) return learnOptimiser(connection, settings);
  if (catalogued || (declared.reading && isFormula(declared.shape))) return { profile: declared, words: {} };
  if (declared.reading)
    return new ChoosesPoints(connection, settings, regression).finish({ reading: declared.reading, readBy: STORED });
  // A refusal reads the project for its starter, so only the last one is worked out.
  let refusal: (() => Error) | undefined;
  for (const hypothesis of hypothesesAbout(connection, settings, regression)) {
    const deadline = Date.now() + MOST_EXPLORING_MS;
    const outcome = host
      ? await settle(host, hypothesis, { ...settings, deadline })
      : { reading: {}, isStandard: true };
    const { exploration, doubt, hang } = "reading" in outcome ? ({} as Partial<Unsettled>) : outcome;
    const learned =
      "reading" in outcome ? await hypothesis.finish(outcome) : hang && (await learnedFromHang(connection, hang));
    if (learned) return learned;
    if (!hypothesis.isLastResort) refusal = () => uncallable(connection, hypothesis, exploration, doubt, settings.as);
    if (exploration?.hasDied || hang || (!hypothesis.isLastResort && lackIn(hypothesis, exploration))) break;
  }
  throw refusal?.();
}
