import type { Driver } from "../../fuzz/driver.ts";
import type { Pins } from "../../fuzz/pins.ts";
import type { Finding } from "../../fuzz/run.ts";
import type { Accepts } from "../../calling/archive.ts";
import type { Variants } from "../../spec/case.ts";
import type { Meaning } from "../../spec/meaning.ts";
import type { ArchiveInfo, Cause, NeverRan, Protection, Result } from "../../results/result.ts";
import type { Shape } from "../../calling/shapes.ts";
import type { Sense } from "../../spec/vector.ts";
import type { Named } from "../languages/language.ts";
import type { Confinement } from "../launch/launch.ts";
import type { Caller } from "./caller.ts";
import type { Dialect } from "./dialects.ts";
import type { TrialHost } from "./trials.ts";

/** One of our own hosts, which runs whatever calling code it is sent. Trials go to its first driver. */
export interface Host extends TrialHost {
  readonly named: Named;
  readonly confinement?: Confinement;
  /** What enforces a full confinement. */
  readonly protection?: Protection;
  /** What the code itself declares. */
  readonly declaredAccepts: Accepts;
  /** The standard shape that its signature allows, if any. */
  readonly standardShape?: Shape;
  /** Sets the dialect of every driver. */
  speak(dialect: Dialect): void;
  neverRan(): Promise<NeverRan[]>;
}

/** The code under test, however it is reached. */
export interface Subject {
  readonly info: ArchiveInfo;
  readonly shape: Shape;
  /** Declared claims, or failing any, those of its kind. */
  readonly claims: readonly string[];
  /** A built-in or a preset, about which there is nothing to learn. */
  readonly catalogued?: boolean;
  readonly host?: Host;
  /** Where its calling code comes from, if we write that. */
  readonly caller?: Caller;
  /** Somebody wrote its adapter by hand. */
  readonly mayLoseDigits?: boolean;
  /** How it was seen to lose them. It can then be judged on plain cases only. */
  readonly lostDigits?: string;
  readonly accepts: Accepts;
  /** Guessed from its shape or its behaviour, so a pin overrides it where it could not override `accepts`. */
  readonly assumes?: Pick<Accepts, "senses" | "epsilonKinds" | "objectives" | "range" | "precision">;
  /** For a shape that computes a formula, as far as it is known. */
  readonly meaning?: Meaning;
  /** Its source has a tolerance, so a tiny gap may count as none on purpose. */
  readonly hasTolerance?: boolean;
  /** The senses that it was seen to act on, where they differ from one objective to the next. */
  readonly pattern?: readonly Sense[];
  /** It exited or hung while it was being probed. */
  readonly fatality?: Finding;
  /** It hung before it could be read, so there is nothing to search. */
  readonly isUnread?: boolean;
  /** Another reading, to be mentioned if it fails on this one. */
  readonly hint?: string;
  /** How near it is to NSGA-II and SPEA2, once that has been tried. */
  readonly resemblance?: {
    readonly variants: Variants;
    readonly isJudgeable: boolean;
    readonly reversesCrowding: boolean;
  };
  /** A mistake that was seen while it was being read. */
  readonly cause?: Cause;
  /** The rule that chose its reading. */
  readonly readBy?: Result["readBy"];
  /** What was inferred about it, a line each. */
  readonly readAs?: readonly string[];
  /** Beyond a front this wide, what was inferred about it may not hold. */
  readonly widestFront?: number;
  /** The name of a built-in, which any thread can make for itself. */
  readonly builtin?: string;
  /** One for each instance that may run at a time. There is always a first. */
  readonly drivers: readonly Driver[];
  /** Milliseconds that an instance has needed before its first answers. */
  warmUp(): number;
  /** The end of what it printed. */
  log(): string;
  /** Ends every process that it started. */
  close(): Promise<void>;
}

/** What a subject in this thread has no need of. */
export const IN_THIS_THREAD = { warmUp: () => 0, log: () => "", close: () => Promise.resolve() };

export function acceptsOf({ accepts, assumes }: Subject, pins: Pins): Accepts {
  return {
    ...accepts,
    objectives: accepts.objectives ?? (pins.objectives ? undefined : assumes?.objectives),
    senses: accepts.senses ?? (pins.sense ? undefined : assumes?.senses),
    epsilonKinds: accepts.epsilonKinds ?? (pins.epsilonKind ? undefined : assumes?.epsilonKinds),
    range: accepts.range ?? (pins.range ? undefined : assumes?.range),
    precision: accepts.precision ?? assumes?.precision,
  };
}
