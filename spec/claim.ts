import type { Config, Manner, Stray, Value } from "./case.ts";
import type { Epsilon, EpsilonKind } from "./epsilon.ts";
import type { EventName } from "./events.ts";
import type { FormulaShape } from "./meaning.ts";
import type { Mismatch } from "./mismatch.ts";
import type { Order } from "./order.ts";
import { type Sense, type Vector, widestGap } from "./vector.ts";

/** Everything that a claim may look at, just after a step. Under constraints, these are the feasible samples and members. */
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
  readonly stray?: Stray;
  /** What a shape that has no members made of the step's samples. */
  readonly value?: Value;
  /** Under constraints: the members before the step, its samples and the members now, each with its infeasibility. */
  readonly constrained?: Readonly<Record<"previous" | "offered" | "members", readonly Vector[]>>;
  /** The step did not return. */
  readonly crash?: Crash;
  /** The steps after the first `prefix` are whole turns of a cycle of this `length`. */
  readonly cycle?: { readonly prefix: number; readonly length: number };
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
  /** Counted from 0, as are the fronts. */
  readonly objective?: number;
  readonly fronts?: readonly number[];
  /** One for each of the points. */
  readonly infeasibilities?: readonly number[];
  readonly crash?: Crash;
  readonly stray?: Stray;
  readonly departure?: Departure;
  readonly mismatch?: Mismatch;
}

/** A pool, what an algorithm keeps of it, and what the subject kept. */
export interface Departure {
  /** In words. */
  readonly variant: string;
  /** Other variants were not asked. */
  readonly isOnlyVariant: boolean;
  /** What the values are. */
  readonly measure: string;
  readonly rows: readonly {
    readonly point: Vector;
    readonly front: number;
    readonly value?: number;
    readonly expected: boolean;
    readonly kept: boolean;
  }[];
}

export interface Crash {
  readonly kind: "exception" | "exit" | "hang";
  readonly message: string;
}

export interface Violation extends Witness {
  /** Counted from 1; 0 for a crash while the archive was being made. */
  readonly step: number;
}

/** For one fixed case, something that would show that a violation has gone. */
export type Remedy =
  | { readonly is: "held at most" | "held more than"; readonly point: Vector; readonly times: number }
  | { readonly is: "never held before"; readonly point: Vector }
  /** Some member is as good as this in every objective that is given. */
  | { readonly is: "reached"; readonly corner: readonly (number | undefined)[] }
  | { readonly is: "size at most" | "size at least"; readonly size: number }
  | { readonly is: "all offered" }
  /** After this step, counted from 1, the members are not these. */
  | { readonly is: "other members"; readonly step: number; readonly members: readonly Vector[] };

/** What a claim may need besides samples and members. */
export type Need = "epsilon" | "capacity" | "constraints";

export interface Claim {
  readonly id: string;
  readonly statement: string;
  /** Its place in the paper, or where else it comes from. */
  readonly source: string;
  readonly needs?: Need;
  /** It speaks of the value that this shape answers with, and not of members. */
  readonly about?: FormulaShape | "sort";
  /** What recorded output must hold to decide it. `samples` may be in any order; `history` is those offered so far. */
  readonly evidence: "members" | "samples" | "history" | "snapshots" | "every step" | "live archive";
  /** Every live subject makes it, unasked. */
  readonly implied?: boolean;
  /** When it is judged without being named: always (the default), if there is a capacity, or never. */
  readonly surveyed?: "with a capacity" | "never";
  /** No design breaks it on purpose, so a plain violation by a selection is told even where it does not decide. */
  readonly slip?: boolean;
  /** The only configs that it speaks of; a search for it keeps to them. */
  readonly setting?: { readonly epsilonKind: EpsilonKind; readonly sense: readonly Sense[] };
  /** It is judged by handing a case over in this manner, which every shape allows. */
  readonly manner?: Manner;
  /** Only a set that is offered again and again can break it. */
  readonly repeated?: boolean;
  /** An archive that overstates its own ε cannot break it. */
  readonly relaxedByEpsilon?: boolean;
  /** Where each point of a witness comes from; the members, unless said. */
  readonly origins?: readonly ("history" | "earlier" | "members")[];
  /** Nothing from there may dominate a member. In recorded runs, neither may anything that is less infeasible. */
  readonly rivals?: "history" | "earlier" | "members";
  /**
   * How little of a long run shows a violation. `witnesses`: its points, and the members that dominate them.
   * `extent`: the members, and the corners of the history. Otherwise the members, and the points of the witness.
   */
  readonly shownBy?: "witnesses" | "extent";
  /** It counts as tested once any of these has happened. */
  testedBy(bounded: boolean): readonly EventName[];
  violation(state: State): Witness | undefined;
  explain(witness: Witness): string;
  /** What a script asserts of the case that gave this witness. Without them, it asserts that something goes otherwise. */
  remedies?(witness: Witness, state: State): Remedy[];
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
