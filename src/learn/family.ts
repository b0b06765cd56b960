// What a family of shapes gives to the learner: its candidate calls, and a score for each.
import type { Answer, Recipe } from "../../calling/reading.ts";
import type { Shape } from "../../calling/shapes.ts";
import type { Sense, Vector } from "../../spec/vector.ts";
import type { Outline } from "../languages/outline.ts";
import type { Trial } from "../subjects/trials.ts";
import type { Presentation, Returns } from "./options.ts";
import type { Givens } from "./roles.ts";

export interface Setup {
  readonly outline: Outline;
  readonly givens: Givens;
  readonly shape?: Shape;
}

/** A candidate call. The fields of its samples may still change. */
export interface Layout {
  readonly presentation: Presentation;
  /** The same call, with the samples presented so. */
  readonly recipeFor: (presentation: Presentation) => Recipe;
  /** A function called as the manual describes. */
  readonly isStandardCall?: boolean;
  /** Some required argument is one that no name asks for. */
  readonly isGuessed?: boolean;
  /** A parameter that says how many to keep does not get that. Only a sort may be asked for all. */
  readonly mustSort?: boolean;
  /** The parameter that gets how many to keep. */
  readonly sized?: { readonly name: string; readonly isGuessed: boolean; readonly mayCountPoints: boolean };
}

export interface CallTried extends Omit<Layout, "recipeFor"> {
  readonly recipe: Recipe;
}

/** One way to read the answers of a call, and how near to right they then are on easy input. */
export interface Candidate extends CallTried {
  readonly answer: Answer;
  readonly returns?: Returns;
  readonly sense: readonly Sense[];
  /** 0 is right, and 1 is wrong every time. */
  readonly error: number;
  /** Its error, and how far-fetched its answer is. */
  readonly cost: number;
  /** For what counts against the call itself. */
  readonly penalty: number;
  /** Its answers go by dominance, right or not. A wrong call seldom gives such answers. */
  readonly chooses: boolean;
  /** It never left a sample out. */
  readonly keepsAll?: boolean;
  /** The share of the easy inputs on which it threw. */
  readonly throwing?: number;
  /** Its ranks are not one for each point. */
  readonly isIllFormed?: boolean;
}

/** What the learner has seen so far. The next calls depend on it. */
export interface Progress {
  readonly best?: Candidate;
  readonly isRight: boolean;
  readonly isOver: boolean;
  readonly standardCallDied: boolean;
  readonly recipes: readonly Recipe[];
}

export interface Round {
  readonly layouts: Iterable<Layout>;
  /** The most recipes, so that one method with many parameters does not use up those of the rest. */
  readonly share?: number;
}

/** What the code makes of a pool, in a form that does not depend on the values themselves. */
export type Choose = (pool: readonly Vector[]) => Promise<string | undefined>;

export interface Family {
  readonly mostRecipes: number;
  /** A wrong reading takes the place of a likelier one only if it is this much nearer to right. */
  readonly margin: number;
  /** Whether more trials would be no use after these. Each exit or hang costs a process. */
  givesUp(trials: readonly Trial[]): boolean;
  /** The likeliest first. */
  rounds(progress: Progress): AsyncIterable<Round>;
  score(attempt: CallTried): Promise<Candidate[]>;
  /** On ties and other corners. It only chooses between containers that are all right on easy input. */
  hardError(right: Candidate): Promise<number>;
  /** The senses under which it is right, if there are any. */
  sensesOf(candidate: Candidate): Promise<readonly Sense[] | undefined>;
  /** Easy inputs without ties, and a way to ask it about such inputs. */
  poolsFor(candidate: Candidate): (readonly Vector[])[];
  choosing(candidate: Candidate): Choose;
  /** Where such code usually answers, for code that hung before it did. */
  usualAnswer(recipe: Recipe): Answer;
}
