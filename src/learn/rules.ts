// How a reading is chosen. The first rule that gives a decision counts.
import type { Space } from "../../fuzz/space.ts";
import type { Result } from "../../results/result.ts";
import { uses } from "../languages/forms.ts";
import { NEAR } from "./choices/closeness.ts";
import { obscurityOf } from "./choices/obscurity.ts";
import type { Exploration } from "./explore.ts";
import type { Candidate } from "./family.ts";
import * as names from "../hints/names.ts";

/**
 * How far the reading may follow the subject's behaviour. It is `free` when nothing is claimed of the subject. With
 * `claimed`, code in a standard shape keeps that shape's meaning. In a `regression` test nothing adapts.
 */
export type Strictness = "free" | "claimed" | "regression";

/** How a class or a factory did with plain `add` and `members`. */
export type StandardOutcome = "right" | "wrong" | "odd members" | "uncallable";

/** What names, options and the standard call say, before any other call is tried. */
export interface Promises extends Pick<Space, "range"> {
  readonly strictness: Strictness;
  /** The name of the function or the class. */
  readonly name: string;
  readonly standardArchive?: StandardOutcome;
  readonly declaresClaims?: boolean;
  readonly isDefinition?: boolean;
  /** Its name says that it gives every front, and no option or claim says otherwise. */
  readonly promisesSort?: boolean;
  /** It has a parameter that can only say how many to keep. */
  readonly promisesSelection?: boolean;
  /** Its name or an option says which formula it is. */
  readonly promisesFormula?: boolean;
  /** It says that it only cuts down a front, or goes by another relation, and no option or claim says otherwise. */
  readonly hasOtherPurpose?: boolean;
  /** It compares whole arrays, so what it does with lists says nothing. */
  readonly comparesArrays?: boolean;
  /** Options give the place of its answer, its whole reading, and its senses. */
  readonly isToldAnswer?: boolean;
  readonly isTold?: boolean;
  readonly isToldSense?: boolean;
  readonly onlyIfRight?: boolean;
  readonly onlyIfChoosing?: boolean;
  /** A hang under a call with no guessed argument is a finding. */
  readonly judgesHangs?: boolean;
}

export interface Observations extends Promises, Pick<Exploration, "best" | "standardCallDied" | "hang"> {
  /** The best of those that read it as a sort, however wrong. */
  readonly bestSort?: Candidate;
  /** As right as the best and as likely, but with another meaning. */
  readonly rival?: Candidate;
  /** A function in a standard shape, with its answer read as the manual says. */
  readonly standard?: Candidate;
  /** How many of its methods sound like adding. */
  readonly adders: number;
}

export type Objection = "ask" | "keeps everything" | "is no sort" | "has another purpose";
export type Decision = Candidate | Objection | "standard shape" | "hangs" | "refuse";

export interface Rule<Known> {
  readonly name: string;
  readonly reason: string;
  decide(known: Known): Decision | false | undefined;
}

/** Another reading must be this much nearer to right before it takes the place of the standard one. */
const CLEARLY_NEARER = 0.1;
/** An answer in a place that is more obscure than this is not evidently the answer. */
const OBVIOUS = 0.05;
/** Code with a slip in its dominance test is nearer to right than this. Code without such a test is not. */
const SLIP = 0.1;
const MOST_COLUMNS = 3;

const isRight = (candidate: Candidate | undefined): candidate is Candidate => candidate?.error === 0;

const wantsArrays = ({ comparesArrays, best }: Observations) => comparesArrays && best?.presentation.takes === "array";

function isClearlyNearer(best: Candidate | undefined, standard: Candidate): boolean {
  return best !== undefined && best.error <= NEAR && best.cost <= standard.cost - CLEARLY_NEARER;
}

/** Among hundreds of readings, some come near to right by chance. */
function isFarFetched({ keepsAll, presentation, sense }: Candidate, adders: number): boolean {
  if (presentation.takes === "columns" && (keepsAll || sense.length > MOST_COLUMNS)) return true;
  // It may be the bare store behind another method, which we could not call.
  return keepsAll === true && adders > 1;
}

function isNamedForIt({ recipe, answer }: Candidate, name: string): boolean {
  const called = recipe.call?.method ?? name;
  if (obscurityOf(answer, recipe) > OBVIOUS) return false;
  return recipe.holds ? names.adderRank(called) !== undefined : names.saysParetoOrChoosing(called);
}

/** These need no other way of calling to be tried, which saves time. */
export const FIRST_RULES: readonly Rule<Promises>[] = [
  {
    name: "definition",
    reason: "An object with create(config) can only be in a standard shape.",
    decide: ({ isDefinition }) => isDefinition && "standard shape",
  },
  {
    name: "standard archive works",
    reason: "It has add and members, and they give right answers on easy input.",
    decide: ({ standardArchive }) => standardArchive === "right" && "standard shape",
  },
  {
    name: "standard archive is promised",
    reason:
      "It has add and members. It declares claims or is in a regression test, so we use those two methods as they are.",
    decide: ({ standardArchive, strictness, declaresClaims }) =>
      standardArchive === "wrong" && (strictness === "regression" || declaresClaims) && "standard shape",
  },
];

export const RULES: readonly Rule<Observations>[] = [
  {
    name: "scan needs a choice",
    reason: "Code that gives back every point may not be Pareto code at all.",
    decide: ({ onlyIfChoosing, best }) => onlyIfChoosing && best?.keepsAll && "keeps everything",
  },
  {
    name: "hangs before it answers",
    reason: "It hung on a call with no guessed argument, and no other call gave an answer.",
    decide: ({ hang, best, strictness, standardCallDied, judgesHangs }) =>
      judgesHangs && hang && !best && (strictness === "free" || !standardCallDied) && "hangs",
  },
  {
    name: "needs a right answer",
    reason: "Its name does not say that it is such code, so only right answers can show that.",
    decide: ({ onlyIfRight, best }) => onlyIfRight && !isRight(best) && "refuse",
  },
  {
    name: "standard call died",
    reason: "It exited or hung on the standard call, and that is a finding.",
    decide: ({ standardCallDied }) => standardCallDied && "standard shape",
  },
  {
    name: "standard archive is faulty",
    reason: "Its add and members give wrong answers, and another kind of sample does not help.",
    decide(seen) {
      const { standardArchive, best } = seen;
      const wantsOtherSamples = isRight(best) && (best.presentation.takes !== "lists" || best.recipe.singly !== true);
      return standardArchive === "wrong" && !wantsOtherSamples && !wantsArrays(seen) && "standard shape";
    },
  },
  {
    name: "standard archive has odd members",
    reason: "Its members are not points, and no other way of calling it works.",
    decide: ({ standardArchive, best }) => standardArchive === "odd members" && !best && "standard shape",
  },
  {
    name: "named as a sort",
    reason: "Its name says that it gives every front, so it is judged as a sort or not at all.",
    decide({ promisesSort, best, bestSort }) {
      if (!promisesSort || !best || best.answer.is === "fronts") return undefined;
      // It gives the best points in order, and so has not lost the later fronts.
      if (isRight(best) && uses(best.recipe, "size")) return undefined;
      const givesOrder = best.keepsAll && best.returns === "positions";
      return bestSort && !givesOrder && obscurityOf(bestSort.answer, bestSort.recipe) <= OBVIOUS
        ? bestSort
        : "is no sort";
    },
  },
  {
    name: "named for what it keeps",
    reason: "Its name says that it gives the front, so it is not read as giving what is dominated.",
    decide({ best, name, isToldAnswer }) {
      if (!isRight(best) || best.answer.is !== "survivors" || !best.answer.inverted || best.answer.at.length > 1)
        return undefined;
      const { inverted: _, ...answer } = best.answer;
      return (
        !isToldAnswer &&
        names.saysKept(name.split(".").at(-1) ?? name) && { ...best, answer, returns: "points", error: 1 }
      );
    },
  },
  {
    name: "answer has one meaning",
    reason: "The standard call gives right flags, ranks or objects, which cannot be read as positions or points.",
    decide: ({ best, rival }) =>
      isRight(best) && best.isStandardCall === true && best.answer.is !== "survivors" && (rival ? "ask" : best),
  },
  {
    name: "regression keeps the standard",
    reason: "A regression test must not adapt, so a function in a standard shape keeps that shape's meaning.",
    decide: ({ strictness, standard }) => strictness === "regression" && standard,
  },
  {
    name: "claims keep the standard",
    reason:
      "A function with claims keeps the standard meaning of its answer, unless its name says that it gives what is dominated.",
    decide({ strictness, standard, best, name }) {
      const namesDominated = best?.returns === "dominated" && names.saysDominated(name);
      return strictness === "claimed" && isRight(best) && best.isStandardCall === true && !namesDominated && standard;
    },
  },
  {
    name: "meant for something else",
    reason: "It does not go by Pareto dominance, and its name or its docstring says that it is not meant to.",
    decide: ({ hasOtherPurpose, best }) =>
      hasOtherPurpose && best && best.error > SLIP && !best.recipe.holds && "has another purpose",
  },
  {
    name: "standard function is faulty",
    reason: "It makes mistakes however we call it, and no call is clearly better than the standard one.",
    decide(seen) {
      const { strictness, standard, best } = seen;
      if (!standard || wantsArrays(seen) || isRight(best) || (best && standard.throwing)) return undefined;
      return (strictness === "claimed" || !isClearlyNearer(best, standard)) && standard;
    },
  },
  {
    name: "two readings fit",
    reason: "Two readings are right and equally likely, so you must choose.",
    decide: ({ rival }) => rival && "ask",
  },
  {
    name: "right on easy input",
    reason: "This is the likeliest way of calling it that is right on easy input.",
    decide: ({ best }) => isRight(best) && best,
  },
  {
    name: "named as a formula",
    reason: "It makes mistakes, and its name or an option says which formula it is.",
    decide: ({ best, promisesFormula }) => promisesFormula && best,
  },
  {
    name: "nearly right",
    reason: "It makes mistakes however we call it, so we use the call with the fewest mistakes.",
    decide: ({ best, adders }) => best && best.error <= NEAR && !best.keepsAll && !isFarFetched(best, adders) && best,
  },
  {
    name: "named for it",
    reason: "It makes many mistakes, but its name and the place of its answer show clearly what it is meant to do.",
    decide: ({ best, adders, name }) => best && isNamedForIt(best, name) && !isFarFetched(best, adders) && best,
  },
  {
    name: "told how many to keep",
    reason: "It makes many mistakes, but a parameter says how many to keep, and it answers with some of the points.",
    decide: ({ best, promisesSelection }) =>
      promisesSelection &&
      best &&
      uses(best.recipe, "size") &&
      obscurityOf(best.answer, best.recipe) <= OBVIOUS &&
      best,
  },
  {
    name: "told",
    reason: "You gave both --takes and --returns.",
    decide: ({ best, isTold }) => isTold && best,
  },
];

export function firstDecision<Known>(
  rules: readonly Rule<Known>[],
  known: Known,
): { readBy: Result["readBy"]; decision: Decision } | undefined {
  for (const rule of rules) {
    const decision = rule.decide(known);
    if (decision) return { readBy: { rule: rule.name, reason: rule.reason }, decision };
  }
  return undefined;
}
