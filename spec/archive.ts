import type { Config, Domain } from "./case.ts";
import type { EpsilonKind } from "./epsilon.ts";
import type { Sense, Vector } from "./vector.ts";

export interface Archive {
  /** Whatever it returns is ignored: the oracles read `members`. */
  add(sample: Vector): unknown;
  /** Takes a whole step at once. Without it, the samples of a step go to `add` one by one. */
  addAll?(samples: readonly Vector[]): unknown;
  members(): Iterable<ArrayLike<number>>;
  /** For an archive that adapts its ε: the value now in force, one for each objective. */
  epsilonInForce?(): readonly number[];
}

/** A list of allowed counts, or a range of them. */
export type Counts = readonly number[] | { readonly min?: number; readonly max?: number };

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
  /** It takes a preferred region. */
  readonly region?: boolean;
  readonly domains?: readonly Domain[];
  /** For an archive that is slow on long cases: the fuzzer keeps them to about this many samples. */
  readonly maxSamples?: number;
}

export interface Declaration {
  readonly name: string;
  readonly version?: string;
  /** Claims or bundles. */
  readonly claims: readonly string[];
  readonly accepts: Accepts;
}

/** Told of each member that comes or goes, so that a step costs what changed rather than the archive's size. */
export interface Watcher {
  added(member: Vector): void;
  removed(member: Vector): void;
}

export interface ArchiveDefinition extends Partial<Declaration> {
  create(config: Config): Archive;
}

export function allows(counts: Counts | undefined, count: number): boolean {
  if (counts === undefined) return true;
  return "length" in counts ? counts.includes(count) : count >= (counts.min ?? 1) && count <= (counts.max ?? Infinity);
}
