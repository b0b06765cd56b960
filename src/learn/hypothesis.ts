// "It is code of this kind": what the learner tries, one after another.
import type { Reading } from "../../calling/reading.ts";
import type { Shape } from "../../calling/shapes.ts";
import type { Pins } from "../../fuzz/pins.ts";
import type { Sense } from "../../spec/vector.ts";
import type { Host, Learned, Words } from "../subjects/subject.ts";
import type { Candidate, Family } from "./family.ts";
import type { ReadingOptions } from "./options.ts";
import type { Promises } from "./rules.ts";
import { TrialLog } from "./trial-log.ts";

export interface LearnSettings extends Pins, ReadingOptions {
  readonly claims?: readonly string[];
  readonly as?: Shape;
  /** Nobody has said that it is Pareto code, so only a reading that is right on easy input shows that it is. */
  readonly onlyIfRight?: boolean;
  /** Only its name says so, and code that hands back all that it is given may be anything. */
  readonly onlyIfChoosing?: boolean;
}

export interface Settled extends Omit<Words, "readAs"> {
  readonly reading: Reading;
  readonly candidate?: Candidate;
  /** It is read in a standard shape. */
  readonly isStandard?: boolean;
  /** It ignores its parameter for the sense, which shows when it is told these. */
  readonly ignoredSense?: readonly Sense[];
}

export interface Hypothesis {
  /** As in "could not be read as …". */
  readonly noun: string;
  /** The option that a refusal points to. */
  readonly advice?: string;
  /** It is only tried because nothing else fits, so its refusal is not worth telling. */
  readonly isLastResort?: boolean;
  /** What names, options and the standard call say, before any other call is tried. */
  promises(host: Host): Promise<Promises>;
  family(log: TrialLog): Family;
  /** Learns the rest, once the reading is settled. Undefined if that shows the hypothesis to be wrong. */
  finish(settled: Settled): Promise<Learned | undefined>;
}
