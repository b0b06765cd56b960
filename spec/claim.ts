import type { Config } from "./case.ts";
import type { Epsilon } from "./epsilon.ts";
import type { Order } from "./order.ts";
import { type Vector, widestGap } from "./vector.ts";

/** Everything that a claim may look at, just after a step. */
export interface State {
  readonly config: Config;
  readonly order: Order;
  readonly tolerance: number;
  /** The ε in force. */
  readonly epsilon: Epsilon | null;
  readonly history: readonly Vector[];
  /** The samples of this step. */
  readonly offered: readonly Vector[];
  readonly members: readonly Vector[];
  /** The members after each earlier step. */
  readonly earlier: readonly (readonly Vector[])[];
}

/** Why a claim fails, as data. */
export interface Witness {
  readonly points: readonly Vector[];
  /** How far off it is: a distance between the points, an ε, or a number of members. */
  readonly miss?: number;
  readonly size?: number;
  readonly bound?: number;
  /** The last step after which the archive was better. */
  readonly earlierStep?: number;
  /** For `no-crash`. */
  readonly crash?: Crash;
}

export interface Crash {
  readonly kind: "exception" | "exit" | "hang";
  readonly message: string;
}

export interface Violation extends Witness {
  /** Counted from 1; 0 for a crash while the archive was being made. */
  readonly step: number;
}

/** The situations that put a claim to the test. */
export const EVENTS = [
  "steps",
  "admissions",
  "dominations",
  "trade-offs",
  "duplicates",
  "ties",
  "shared boxes",
  "overflows",
  "evictions",
  "offers when full",
  "repeated sets",
] as const;
export type EventName = (typeof EVENTS)[number];

export interface Claim {
  readonly id: string;
  readonly statement: string;
  /** Its place in the paper, or where else it comes from. */
  readonly source: string;
  readonly needs?: "epsilon" | "capacity";
  /** What recorded output must hold to decide it. */
  readonly evidence: "members" | "history" | "snapshots" | "every step" | "live archive";
  /** Judged only when asked for by name. */
  readonly erratum?: boolean;
  /** It counts as tested once any of these has happened. */
  testedBy(bounded: boolean): readonly EventName[];
  violation(state: State): Witness | undefined;
  explain(witness: Witness): string;
}

export function defineClaim(claim: Claim): Claim {
  return claim;
}

export function pairWitness(a: Vector, b: Vector): Witness {
  return { points: [a, b], miss: widestGap(a, b) };
}

export function sizeWitness(size: number, bound: number): Witness | undefined {
  return size > bound ? { points: [], size, bound, miss: size - bound } : undefined;
}

export function findPair(
  firsts: readonly Vector[],
  seconds: readonly Vector[],
  related: (a: Vector, b: Vector, i: number, j: number) => boolean,
): Witness | undefined {
  for (let i = 0; i < firsts.length; i++) {
    for (let j = 0; j < seconds.length; j++)
      if (related(firsts[i], seconds[j], i, j)) return pairWitness(firsts[i], seconds[j]);
  }
  return undefined;
}

export function findPoint(points: readonly Vector[], wrong: (point: Vector) => boolean): Witness | undefined {
  const point = points.find(wrong);
  return point && { points: [point] };
}

/** An archive with a capacity shows what it forgets only when it runs out of room. */
export function whenForgetting(bounded: boolean): readonly EventName[] {
  return bounded ? ["overflows", "evictions"] : ["dominations", "evictions"];
}
