import type { Config, Value } from "../spec/case.ts";
import type { State, Witness } from "../spec/claim.ts";
import { DominanceIndex } from "./index/dominance-index.ts";
import type { Epsilon } from "../spec/epsilon.ts";
import { noEvents } from "../spec/events.ts";
import { Order } from "../spec/order.ts";
import { without } from "../spec/trace.ts";
import { equal, type Vector } from "../spec/vector.ts";
import { SampleStore } from "./sample-store.ts";

export interface Point {
  readonly value: Vector;
  /** The value, minimised. */
  readonly key: Vector;
}

/** A front can have millions of these, so it keeps one array and works the other out. */
export class Sample implements Point {
  readonly key: Vector;
  private readonly order: Order;

  constructor(key: Vector, order: Order) {
    this.key = key;
    this.order = order;
  }

  get value(): Vector {
    return this.order.minimised(this.key);
  }
}

export interface Member extends Point {
  /** It is a member after the steps from `joined` up to, but not including, `left`. */
  readonly joined: number;
  left: number;
}

export const NONE: readonly never[] = Object.freeze([]);

/** What the oracles share: the history, the members, and what the latest step changed. */
export class Ledger {
  readonly config: Config;
  readonly order: Order;
  readonly tolerance: number;
  readonly history: SampleStore;
  /** The distinct Pareto points of the history. Whatever holds for these holds for all that they dominate. */
  readonly front = new DominanceIndex<Sample>();
  readonly members = new DominanceIndex<Member>();
  /** The least and greatest value of each objective in the history. */
  readonly extent: { readonly lower: number[]; readonly upper: number[] };
  epsilon: Epsilon | null;

  step = 0;
  /** The rows of the history that this step offered: from `firstRow` up to `rows`. */
  firstRow = 0;
  rows = 0;
  /** Samples of this step that joined the front. */
  fresh: readonly Sample[] = NONE;
  added: readonly Member[] = NONE;
  removed: readonly Member[] = NONE;
  /** Removed members that no member now weakly dominates. */
  lost: readonly Member[] = NONE;
  epsilonChanged = false;
  value: Value | undefined;
  constrained: State["constrained"];
  readonly events = noEvents();
  private cut: { step: number; leftOut: readonly Vector[]; intruders: readonly Vector[] } | undefined;
  /** Misses within the tolerance, by claim. */
  readonly rounding = new Map<string, number>();

  constructor(config: Config, tolerance: number, history = new SampleStore(config.objectives)) {
    this.config = config;
    this.order = new Order(config.sense);
    this.tolerance = tolerance;
    this.history = history;
    this.epsilon = config.epsilon;
    this.extent = { lower: config.sense.map(() => Infinity), upper: config.sense.map(() => -Infinity) };
  }

  get previousSize(): number {
    return this.members.size - this.added.length + this.removed.length;
  }

  memberValues(): Vector[] {
    return this.members.all().map((member) => member.value);
  }

  offered(): Vector[] {
    return this.history.slice(this.firstRow, this.rows);
  }

  /** What the step had to choose from and did not keep. */
  leftOut(): readonly Vector[] {
    return this.cutOfStep().leftOut;
  }

  /** Newcomers that were not there to choose from. */
  intruders(): readonly Vector[] {
    return this.cutOfStep().intruders;
  }

  /** What the step had to choose from, beginning with what it left out. */
  pool(): Vector[] {
    return [...this.leftOut(), ...without(this.memberValues(), this.intruders())];
  }

  private cutOfStep(): NonNullable<Ledger["cut"]> {
    if (this.cut?.step === this.step) return this.cut;
    const offered = this.offered();
    const added = this.added.map((member) => member.value);
    const removed = this.removed.map((member) => member.value);
    if (this.config.generations) {
      const gone = this.removed.filter(({ key }) => !this.members.findEqual(key));
      this.cut = { step: this.step, leftOut: gone.map((member) => member.value), intruders: NONE };
    }
    // Most steps turn their one sample away, or take it.
    else if (added.length === 0) this.cut = { step: this.step, leftOut: offered.concat(removed), intruders: NONE };
    else if (added.length === 1 && offered.length === 1 && equal(added[0], offered[0]))
      this.cut = { step: this.step, leftOut: removed, intruders: NONE };
    else
      this.cut = {
        step: this.step,
        leftOut: without(offered, added).concat(removed),
        intruders: without(added, offered),
      };
    return this.cut;
  }

  noteRounding(claim: string): void {
    this.rounding.set(claim, (this.rounding.get(claim) ?? 0) + 1);
  }
}

/** Judges the latest step. It may assume that its claim held after every earlier one. */
export type Check = () => Witness | undefined;

export interface Oracle {
  /** Most oracles are asked only when the front, the members or ε changed. */
  readonly everyStep?: (config: Config) => boolean;
  start(ledger: Ledger): Check;
}
