import type { AnswerForm, Shown } from "./answers/shown.ts";
import type { Config, Step, Value } from "../spec/case.ts";
import type { Meaning } from "../spec/meaning.ts";
import type { Answer } from "./reading.ts";
import type { Vector } from "../spec/vector.ts";

/** All that is known about one way of calling Pareto code. */
export interface ShapeRecord {
  /** As in "read as a sort". */
  readonly noun: string;
  /**
   * What one call is given. `samples`: the new ones, since it holds the rest. `pool`: what it kept last, and the new
   * samples. `population`: the samples of one step, which is then the whole case. `evaluations`: a function that
   * answers with the samples, so the subject decides where a step ends.
   */
  readonly input: "samples" | "pool" | "population" | "evaluations";
  /** It is told how many to keep. */
  readonly takesCapacity?: boolean;
  /** What it is held to if it declares nothing: in every case, and in plain ones. An archive's kind is inferred instead. */
  readonly claims: readonly string[];
  readonly plainClaims?: readonly string[];
  /** The claims that are shown without deciding, if those are not all that apply. */
  readonly surveys?: readonly string[];
  /** Only for a shape that answers with a value, and has no members. */
  readonly value?: ValueRecord;
  /** Only for a shape whose value has a formula. Its inputs are drawn in a way of their own. */
  readonly formula?: Formula;
}

export interface Formula {
  /** Whether the formula is defined for this input, and the code has not said that it counts on another. */
  takes(config: Config, given: Step): boolean;
  /** Completes "It …". */
  describe(meaning: Meaning): string;
}

export interface ValueRecord {
  /** What the value is called, as the heading of a column. */
  readonly title: string;
  /** The fields of a protocol reply that may hold it. */
  readonly fields: readonly string[];
  /** Completes "Its answer is not …". */
  readonly expected: string;
  /** Undefined if the answer cannot be such a value. `answer` is missing for an adapter of the protocol. */
  read(shown: Shown | undefined, given: Step, objectives: number, answer?: Answer): Value | undefined;
  /** How this answer is laid out, if it has enough in it to tell. */
  formOf(shown: Shown | undefined, answer: Answer): AnswerForm | undefined;
  /** The value for a reader. */
  lines(given: Step, value: Value, list: (points: readonly Vector[]) => string): string[];
  /** The lists of numbers that a script prints for it. */
  printed(given: Step, value: Value): readonly Vector[];
}
