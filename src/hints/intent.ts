// What names and comments say about a predicate, a crowding distance or an indicator.
import type { Assumption, FormulaShape, IndicatorName } from "../../spec/meaning.ts";
import { wordSet } from "../languages/syntax.ts";
import { isWork, spelt } from "./names.ts";

export interface Intent {
  readonly shape: FormulaShape;
  readonly indicator?: IndicatorName;
  /** The name says this and nothing more, so the code is judged however wrong it is. */
  readonly isPlain: boolean;
}

/** The first that matches counts. `own` are the words that may stand in a plain name. */
const NAMED: readonly (Omit<Intent, "isPlain"> & { readonly says: RegExp; readonly own: string })[] = [
  {
    shape: "crowding",
    says: /crowd\w*?_?dist|crowding$|^cd$/,
    own: "crowding crowd crowded distance dist crowdingdistance cd assignment assign nsga nsga2 nsgaii ii deb density estimator",
  },
  {
    shape: "indicator",
    indicator: "contributions",
    says: /(?:hv|volume).*contrib|contrib.*(?:hv|volume)|(?:^|_)hvc(?:_|$)/,
    own: "hv hvc hypervolume hyper volume contribution contrib exclusive",
  },
  {
    shape: "indicator",
    indicator: "hypervolume",
    says: /hyper_?vol|(?:^|_)hv(?:_?\dd)?(?:_|$)|s_metric/,
    own: "hv hv2d hv3d hypervolume hypervolume2 hypervolume2d hypervolume3d hyper volume s wfg hso exact dominated monte carlo mc",
  },
  {
    shape: "indicator",
    indicator: "igd-plus",
    says: /(?:igd|inver\w*gen\w*dist\w*?)_?p(?:lus)?(?:_|$)/,
    own: "igd igdp igdplus plus p inverted inverse generational distance",
  },
  {
    shape: "indicator",
    indicator: "igd",
    says: /(?:^|_)igd(?:_|$)|inver\w*gen\w*dist/,
    own: "igd inverted inverse generational distance",
  },
  { shape: "indicator", indicator: "gd", says: /(?:^|_)gd(?:_|$)|generational_?dist/, own: "gd generational distance" },
  {
    shape: "indicator",
    indicator: "epsilon",
    says: /eps\w*_(?:indicator|metric|add|mult)|(?:additive|multiplicative|unary)_eps(?!\w*dom)/,
    own: "eps epsilon additive add multiplicative mult unary",
  },
  {
    shape: "dominance",
    says: /^(?!.*(?:non_?dom|sort|rank|count|matrix|filter|remov|front|set$)).*domina/,
    own: "dominate dominated dominance domination dominant dominating a b by does check test if weak weakly strict strictly strong strongly compare comparator comparison relation other",
  },
];
const NEUTRAL =
  wordSet(`2 3 2d 3d d all cal calc calculate calculation call compute computation do evaluate fast for front get indicator
  individual is max maximisation maximization maximize metric min minimisation minimization minimize my np numpy obj objective of pareto
  point pop population score set simple solution the value vector`);

function intentIn(name: string): Intent | undefined {
  const text = spelt(name);
  const found = NAMED.find(({ says }) => says.test(text));
  if (!found) return undefined;
  const own = wordSet(found.own);
  const isKnown = (word: string) => own.has(word) || NEUTRAL.has(word);
  const isPlain = text.split(/_+/).every((word) => isKnown(word) || isKnown(word.replace(/s$/, "")));
  return { shape: found.shape, indicator: found.indicator, isPlain };
}

/** `name` may be Class.method. A method such as `compute` goes by the name of its class. */
export function intentOf(name: string): Intent | undefined {
  const [own, holder] = name.split(".").toReversed();
  return intentIn(own) ?? (holder && isWork(own) ? intentIn(holder) : undefined);
}

/** A comparator that can return a negative number is meant to have three answers. */
export const saysThreeAnswers = (name: string, source: string) =>
  /compar|cmp/i.test(name) && /return\s+-\s*\d/.test(source);
/** Then every entry of a row counts as an objective, and none can be a label. */
export const comparesWholeRows = (source: string) => /range\(len\(\w+\)\)|zip\(\w+, ?\w+\)/.test(source);
export const saysDominates = (name: string) => /(?:^|[._])dominates$/i.test(name);
export const saysStrict = (name: string) => /strict|strong/i.test(name);
/** As `is_dominated(a, b)` does. People write those either way round. */
export const mayBeReversed = (name: string) => /dominated/.test(spelt(name));
export const saysNotDominated = (name: string) => /(?:non|not|un)_?dominated|optimal|efficient/.test(spelt(name));
export const saysTwoObjectives = (text: string) =>
  /(?:\b|_|[a-z])2-?d\b|_2d_|\b(?:two|2|bi)[- ]?(?:dim|obj)/i.test(text);
export const mentionsTolerance = (source: string) =>
  /\b_?(?:eps|epsilon|[ar]?tol|tolerance|isclose|allclose)\b|\de-\d/i.test(source);
export const mentionsChance = (source: string) => /random|monte|\b(?:unif)?ra?nd\b|runif|\brng\b|sobol/i.test(source);
export const mentionsNormalising = (source: string) => /normali[sz]|zero_to_one/i.test(source);

const counting = (on: string) =>
  new RegExp(
    String.raw`(?:assum|must|should|expect|requir|precondition)[^.\n]{0,70}(?:${on})|(?:${on})[^.\n]{0,30}assumed`,
    "i",
  );
const ASSUMED: Record<Assumption, RegExp> = {
  "mutually non-dominated": counting("non-?dominated"),
  "inside the reference point": counting(
    String.raw`dominated? (?:by|the ref)|(?:worse|better|larger|greater) than|dominates? (?:it|ref)`,
  ),
  sorted: counting(String.raw`\bsorted\b(?!\()`),
};

/** What its comments say that the input must be. */
export function assumptionsIn(source: string): Assumption[] {
  return (Object.keys(ASSUMED) as Assumption[]).filter((assumption) => ASSUMED[assumption].test(source));
}
