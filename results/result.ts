import type { Case, Change, Config } from "../spec/case.ts";
import type { Violation } from "../spec/claim.ts";
import type { Reason } from "./ending.ts";
import type { EpsilonKind } from "../spec/epsilon.ts";
import type { EventName } from "../spec/events.ts";
import type { Level } from "../spec/level.ts";
import type { Reading } from "../calling/reading.ts";
import type { Scope } from "./scope.ts";
import type { Shape } from "../calling/shapes.ts";
import type { Vector } from "../spec/vector.ts";

/** The format number of results, counterexamples, shards and gate configs. */
export const FORMAT = 1;

export type Verdict = "pass" | "fail" | "unknown";
/** What keeps a script from changing the user's files: the operating system, or only our hooks in the interpreter. */
export type Protection = "landlock" | "bubblewrap" | "hooks";
export type Status = "held" | "violated" | "untested";

export interface Counterexample extends Case {
  readonly level: Level;
  readonly violation: Violation;
  /** What each step did; with a cycle, the prefix and one turn. */
  readonly trace: readonly Change[];
  /** What a fresh instance of the archive did with it. */
  readonly repeats: "alone" | "after earlier cases" | "no" | "untried";
  readonly notes?: readonly string[];
}

export interface ClaimResult {
  readonly id: string;
  readonly status: Status;
  /** Whether it counts toward the verdict; the others are surveyed. */
  readonly decides: boolean;
  /** It decides only on the cases in one of these. */
  readonly scopes?: readonly Scope[];
  /** A gate lists it as a known failure, so it is holding that fails the run. */
  readonly expected?: boolean;
  /** The cases judged; where it has a scope, those inside it. */
  readonly cases?: number;
  /** Beside a counterexample that is not plain: the plain cases that did not break the claim. */
  readonly plainCases?: number;
  /** How often it was put to the test. */
  readonly tested?: Partial<Record<EventName, number>>;
  /** Misses within the tolerance. */
  readonly rounding?: number;
  /** For a `follows-` claim that held: the variant that the subject fits, in words. */
  readonly variant?: string;
  /** The mistake that explains its violation. */
  readonly cause?: Cause;
  /** Why it is untested. */
  readonly reason?: string;
  readonly counterexample?: Counterexample;
  /** The violation as it happened in the user's files. */
  readonly finding?: FileFinding;
  /** Where the counterexample was saved. */
  readonly file?: string;
  /** A script that was seen to show it, with the subject alone. */
  readonly script?: string;
}

export interface Cause {
  readonly id: string;
  readonly says: string;
  readonly fix: string;
  /** How many pools the subject and the mistake were seen to agree on. */
  readonly cases?: number;
}

export interface FileFinding extends Violation {
  /** "file, line n" for each of the points. */
  readonly places: readonly string[];
  /** Where the violation shows. */
  readonly at: string;
}

/** How to find an archive again. */
export interface SubjectRef {
  readonly archive?: string;
  readonly exec?: string;
  readonly python?: string;
  readonly classpath?: string;
  readonly as?: Shape;
  /** How it is called. With this, nothing is guessed. */
  readonly reading?: Reading;
}

export interface ArchiveInfo extends SubjectRef {
  readonly name: string;
  readonly version?: string;
}

/** The ε that an adaptive archive reported, beside the least that would have covered its history. */
export interface EpsilonUse {
  readonly kind: EpsilonKind;
  readonly reported: readonly number[];
  readonly needed: readonly number[];
}

/** A sample of a long run, small enough to draw. */
export interface Overview {
  readonly history: readonly Vector[];
  readonly members: readonly Vector[];
  /** Pareto points of the history that are no members. */
  readonly lost: readonly Vector[];
  readonly thinned: boolean;
}

/** Lines of the subject's own code that no case reached. */
export interface NeverRan {
  readonly file: string;
  readonly first: number;
  readonly last: number;
  readonly function: string;
}

/** How a file of a recorded run was read. */
export interface FileRead {
  readonly name: string;
  /** Further files that were read in just the same way; their rows are counted in. */
  readonly alike?: number;
  readonly role: "samples" | "final" | "snapshots";
  readonly format: string;
  readonly rows: number;
  readonly sets: number;
  /** By name or position, in words; so are the constraints. */
  readonly objectives: string;
  readonly constraints?: string;
  readonly infeasible?: number;
  readonly leftOut: readonly { readonly columns: string; readonly why: string }[];
}

/** One snapshot of a run, in counts. */
export interface Generation {
  readonly evaluations: number;
  readonly members: number;
  /** Members that no member dominates, and that an earlier member does. */
  readonly deteriorated: number;
  /** Members that a sample dominates. */
  readonly dominated: number;
  /** Pareto points of the history that are no members. */
  readonly lost: number;
}

/** How a recorded run went. */
export interface Course {
  readonly generations: readonly Generation[];
  /** At the end: the distinct Pareto points of the history, those that are no members, and how many of these ever were. */
  readonly paretoPoints: number;
  readonly lost: readonly Vector[];
  readonly onceKept: number;
}

/** In the user's units. `kept` is of the final members, and `evaluated` of all feasible samples. */
export interface Hypervolume {
  readonly reference: Vector;
  readonly kept: number;
  readonly evaluated: number;
  /** Only for an estimate: three standard errors of either figure. */
  readonly error?: number;
}

export function lostShareOf({ kept, evaluated }: Pick<Hypervolume, "kept" | "evaluated">): number {
  return evaluated > 0 ? Math.max(0, 1 - kept / evaluated) : 0;
}

/** The hypervolume after one generation. */
export interface Stage {
  readonly generation: number;
  readonly kept: number;
  readonly evaluated: number;
  readonly estimated?: boolean;
}

/** A set that the run kept, or could have kept. */
export interface Choice {
  readonly id: "run" | "eps-pareto" | "best";
  readonly members: number;
  readonly hypervolume: number;
  /** The least share of each objective's range by which it covers every sample. */
  readonly epsilonShare: number;
  /** The additive ε of the archive. */
  readonly epsilon?: readonly number[];
  /** No set of that size has more hypervolume. */
  readonly optimal?: boolean;
  /** The words of the command that writes it out. */
  readonly command?: readonly string[];
}

export interface Spread {
  readonly median: number;
  readonly least: number;
  readonly most: number;
}

/** The runs of one problem that share a label. */
export interface Group {
  readonly problem: string;
  readonly label: string;
  /** Their `archive.name`. */
  readonly runs: readonly string[];
  readonly reference: Vector;
  readonly kept: Spread;
  readonly evaluated: Spread;
  readonly lostShare: Spread;
}

export interface Budget {
  /** Missing when only the clock sets the end. */
  readonly cases?: number;
  /** The user asked for this many, so that fewer are no pass. */
  readonly binding: boolean;
}

export interface Result {
  readonly format: number;
  readonly command: "fuzz" | "check" | "replay";
  readonly verdict: Verdict;
  /** Why the verdict is unknown. */
  readonly doubt?: string;
  readonly files?: readonly FileRead[];
  readonly archive: ArchiveInfo;
  /** What was taken for granted or inferred about the subject, a line each. */
  readonly readAs?: readonly string[];
  /** The rule that chose how it is called. */
  readonly readBy?: { readonly rule: string; readonly reason: string };
  /** If the code ran with full protection. */
  readonly protection?: Protection;
  readonly tolerance: number;
  readonly claims: readonly ClaimResult[];
  readonly notes: readonly string[];
  /** The set-up error that left the verdict unknown. */
  readonly error?: string;
  /** The end of what the adapter printed. */
  readonly log?: string;
  readonly seed?: number;
  readonly budget?: Budget;
  /** The cases judged. */
  readonly cases?: number;
  readonly inconclusive?: Partial<Record<Reason, number>>;
  /** One shard of a search. */
  readonly partial?: boolean;
  readonly steps?: number;
  readonly events?: Partial<Record<EventName, number>>;
  readonly neverRan?: readonly NeverRan[];
  /** The inputs that were all tried, in words. */
  readonly covered?: string;
  /** The same, with the config. */
  readonly scope?: string;
  readonly interrupted?: boolean;
  readonly epsilonInForce?: EpsilonUse;
  readonly config?: Config;
  readonly samples?: number;
  readonly snapshots?: number;
  /** How many sets of a `--final` file were judged, each on its own. */
  readonly sets?: number;
  readonly members?: readonly Vector[];
  /** The least single ε at which the final members cover the history. */
  readonly smallestEpsilon?: { readonly kind: EpsilonKind; readonly value: number };
  readonly dominatedShare?: number;
  readonly course?: Course;
  readonly label?: string;
  readonly hypervolume?: Hypervolume;
  /** For each objective, the range of the front of everything evaluated. */
  readonly ranges?: Vector;
  readonly timeline?: readonly Stage[];
  /** How many members each of the choices may have. */
  readonly places?: number;
  readonly choices?: readonly Choice[];
  /** The words of the command that writes out the front of everything evaluated. */
  readonly frontCommand?: readonly string[];
  readonly overview?: Overview;
}

/** A finding of `paper`, in words and perhaps in a picture. */
export interface Exhibit {
  readonly title: string;
  readonly lines: readonly string[];
  readonly data?: unknown;
  readonly svg?: string;
  /** The picture's name in the report folder. */
  readonly file?: string;
}

/** Code that `scan` found and did not judge. */
export interface Skipped {
  readonly name: string;
  readonly reason: string;
}

/** Several archives at once. */
export interface Comparison {
  readonly format: number;
  readonly command: "check" | "compare" | "demo" | "gate" | "paper" | "scan";
  readonly verdict: Verdict;
  /** Why it is no pass, whatever the results say. */
  readonly doubt?: string;
  readonly results: readonly Result[];
  readonly skipped?: readonly Skipped[];
  readonly groups?: readonly Group[];
  readonly exhibits?: readonly Exhibit[];
  readonly notes: readonly string[];
}
