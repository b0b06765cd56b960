import type { Config } from "../spec/case.ts";
import type { EpsilonKind } from "../spec/epsilon.ts";
import type { Level } from "../spec/level.ts";
import type { Precision } from "./precision.ts";
import type { Counts, Range } from "./range.ts";
import type { Sense, Vector } from "../spec/vector.ts";

export interface Archive {
  /**
   * Under constraints it is also given the sample's violation. A promise is awaited; whatever else it returns is
   * ignored, since the oracles read `members`.
   */
  add(sample: Vector, ...violation: never[]): unknown;
  /** Takes a whole step at once. Without it, the samples of a step go to `add` one by one. */
  addAll?(samples: readonly Vector[], ...violations: never[]): unknown;
  members(): Iterable<ArrayLike<number>>;
  /** For an archive that adapts its ε: the value now in force, one for each objective. */
  epsilonInForce?(): readonly number[];
}

/** The configs that an archive can take. A missing field means no restriction. */
export interface Accepts {
  readonly objectives?: Counts;
  readonly senses?: readonly Sense[];
  /** Naming kinds says that the archive needs an ε. */
  readonly epsilonKinds?: readonly EpsilonKind[];
  /** It takes one ε for all objectives. */
  readonly uniformEpsilon?: boolean;
  /** Naming capacities says that the archive needs one; `{}` takes any. */
  readonly capacities?: Counts;
  /** It can be given constraint violations. */
  readonly constraints?: boolean;
  /** It takes a preferred region. */
  readonly region?: boolean;
  /** It takes the values of the highest level named. */
  readonly domains?: readonly Level[];
  /** The values that it takes. */
  readonly range?: Range;
  /** The values that it tells apart. */
  readonly precision?: Precision;
  /** For an archive that is slow on long cases: the fuzzer keeps them to about this many samples. */
  readonly maxSamples?: number;
}

export interface Declaration {
  readonly name: string;
  readonly version?: string;
  /** Claims or bundles, each perhaps with a scope. */
  readonly claims: readonly string[];
  readonly accepts: Accepts;
}

/** Told of each member that comes or goes, so that a step costs what changed rather than the archive's size. */
export interface MemberListener {
  added(member: Vector): void;
  removed(member: Vector): void;
}

export interface ArchiveDefinition extends Partial<Declaration> {
  create(config: Config): Archive;
}
