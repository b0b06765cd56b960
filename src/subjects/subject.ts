// The code under test is three things: the connection to it, the profile that we have learned of it, and the words about it.
import type { Accepts } from "../../calling/archive.ts";
import type { Reading } from "../../calling/reading.ts";
import type { Shape } from "../../calling/shapes.ts";
import type { Driver } from "../../fuzz/driver.ts";
import type { Pins } from "../../fuzz/pins.ts";
import type { Finding } from "../../fuzz/run.ts";
import type { ArchiveInfo, Cause, NeverRan, Protection, Result } from "../../results/result.ts";
import type { Variants } from "../../spec/case.ts";
import type { Meaning } from "../../spec/meaning.ts";
import type { Sense } from "../../spec/vector.ts";
import type { Named } from "../languages/language.ts";
import type { Confinement } from "../launch/launch.ts";
import type { Caller } from "./caller.ts";
import type { TrialHost } from "./trials.ts";

/** One of our own hosts, which runs whatever calling code it is sent. */
export interface Host extends TrialHost {
  readonly named: Named;
  /** The text of the code. For MATLAB and R, that of its whole file. */
  readonly source: string;
  readonly confinement?: Confinement;
  /** What enforces a full confinement. */
  readonly protection?: Protection;
  /** What the code itself declares. */
  readonly declaredAccepts: Accepts;
  /** The standard shape that its signature allows, if any, and whether it has all that this shape needs. */
  readonly standard?: { readonly shape: Shape; readonly isCallable: boolean };
  neverRan(): Promise<NeverRan[]>;
}

export interface Access {
  /** One for each instance that may run at a time. There is always a first. */
  readonly drivers: readonly Driver[];
  /** Where their calling code comes from, if we write that. */
  readonly caller?: Caller;
}

/** The way to the code, wherever that runs. Nothing that is learned changes it. */
export interface Connection {
  readonly info: ArchiveInfo;
  /** What is known before anything is learned. */
  readonly declared: Profile;
  /** A built-in or a preset, about which there is nothing to learn. */
  readonly catalogued?: boolean;
  /** The name of a built-in, which any thread can make for itself. */
  readonly builtin?: string;
  readonly host?: Host;
  /** The text of a function that was given in memory. */
  readonly source?: string;
  /** Somebody wrote its adapter by hand. */
  readonly mayLoseDigits?: boolean;
  /** Calls the code as the profile says. The drivers of all profiles share the same instances. */
  accessFor(profile: Profile): Access;
  /** Milliseconds that an instance has needed before its first answers. */
  warmUp(): number;
  /** The end of what it printed. */
  log(): string;
  /** Ends every process that it started. */
  close(): Promise<void>;
}

/** How the code is called, and what it takes. It is plain data. */
export interface Profile {
  readonly shape: Shape;
  readonly reading?: Reading;
  /** Declared claims, or failing any, those of its kind. */
  readonly claims: readonly string[];
  readonly accepts: Accepts;
  /** Guessed from its shape or its behaviour, so a pin overrides it where it could not override `accepts`. */
  readonly assumes?: Pick<Accepts, "senses" | "epsilonKinds" | "objectives" | "range" | "precision">;
  /** For a shape that computes a formula, as far as it is known. */
  readonly meaning?: Meaning;
  /** The senses that it was seen to act on, where they differ from one objective to the next. */
  readonly pattern?: readonly Sense[];
  /** Its source has a tolerance, so a tiny gap may count as none on purpose. */
  readonly hasTolerance?: boolean;
  /** A value that it gave back with fewer digits. It can then be judged on plain cases only. */
  readonly lostDigits?: { readonly sent: number; readonly back: number };
  /** Beyond a front this wide, what was inferred about it may not hold. */
  readonly widestFront?: number;
  /** It exited or hung while it was being probed. */
  readonly fatality?: Finding;
  /** It hung before it could be read, so there is nothing to search. */
  readonly isUnread?: boolean;
  /** How near it is to NSGA-II and SPEA2, once that has been tried. */
  readonly resemblance?: {
    readonly variants: Variants;
    readonly isJudgeable: boolean;
    readonly reversesCrowding: boolean;
  };
}

/** For the report alone. */
export interface Words extends Pick<Result, "readAs" | "readBy"> {
  /** Another reading, to be mentioned if it fails on this one. */
  readonly hint?: string;
  /** A mistake that was seen while it was being read. */
  readonly cause?: Cause;
}

export interface Learned {
  readonly profile: Profile;
  readonly words: Words;
}

export interface Subject extends Learned, Access {
  readonly connection: Connection;
}

export function subjectOf(connection: Connection, learned?: Learned): Subject {
  const { profile = connection.declared, words = {} } = learned ?? {};
  return { connection, profile, words, ...connection.accessFor(profile) };
}

/** `lines` go below those that say how it was read. */
export function withLearned(
  subject: Subject,
  more: Partial<Omit<Profile, "reading" | "shape">>,
  ...lines: string[]
): Subject {
  const { profile, words } = subject;
  const readAs = lines.length > 0 ? [...(words.readAs ?? []), ...lines] : words.readAs;
  return { ...subject, profile: { ...profile, ...more }, words: { ...words, readAs } };
}

/** What a result says of it, which is enough to call it again in the same way. */
export function infoOf({ connection, profile: { shape, reading } }: Subject): ArchiveInfo {
  return { ...connection.info, as: shape === "archive" ? undefined : shape, reading };
}

/** For code that runs in this thread, and so has one driver and no process. */
export function subjectInThread(
  driver: Driver,
  known: Pick<Connection, "info" | "declared" | "catalogued" | "builtin" | "source">,
): Subject {
  const accessFor = () => ({ drivers: [driver] });
  return subjectOf({ ...known, accessFor, warmUp: () => 0, log: () => "", close: () => Promise.resolve() });
}

export function acceptsOf({ accepts, assumes }: Profile, pins: Pins): Accepts {
  return {
    ...accepts,
    objectives: accepts.objectives ?? (pins.objectives ? undefined : assumes?.objectives),
    senses: accepts.senses ?? (pins.sense ? undefined : assumes?.senses),
    epsilonKinds: accepts.epsilonKinds ?? (pins.epsilonKind ? undefined : assumes?.epsilonKinds),
    range: accepts.range ?? (pins.range ? undefined : assumes?.range),
    precision: accepts.precision ?? assumes?.precision,
  };
}
