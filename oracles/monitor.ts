import { ProtocolError } from "../base/errors.ts";
import type { Change, Config, Step, Stray, Value } from "../spec/case.ts";
import type { Claim, Crash, Violation } from "../spec/claim.ts";
import { membership } from "../spec/claims/membership.ts";
import { noCrash } from "../spec/claims/no-crash.ts";
import { feasibleOf, infeasibilityOf, objectivesOf } from "../spec/constraints.ts";
import { without } from "../spec/trace.ts";
import { equal, showVector, type Vector } from "../spec/vector.ts";
import { Constrained } from "./constrained.ts";
import { FrontKeeper } from "./front-keeper.ts";
import { FrontLog } from "./front-log.ts";
import { type Check, Ledger, type Member, NONE, type Sample } from "./ledger.ts";
import { diffMembers } from "./member-diff.ts";
import { oracleFor } from "./oracles.ts";
import type { SampleStore } from "./sample-store.ts";

/** What an archive says after a step: all of its members, or what changed. */
export type MembersReply = Change | ({ readonly archive: readonly Vector[] } & Pick<Change, "epsilon" | "stray">);

/** The reply of a shape that has no members. */
export interface ValueReply {
  readonly value: Value;
}
export type Reply = MembersReply | ValueReply;

/** What a whole optimiser says after its run. */
export interface RunReply {
  readonly generations: readonly { readonly step: Step; readonly reply: MembersReply }[];
}

export const NO_CHANGE: Change = Object.freeze({ added: NONE, removed: NONE });

export interface MonitorOptions {
  readonly tolerance: number;
  /** A history that is already in memory; `offer` then only walks it. */
  readonly history?: SampleStore;
  /** The front of that history, from another thread. */
  readonly frontLog?: FrontLog;
  /** Called for every step that breaks a claim anew, where otherwise a claim is dropped at its first violation. */
  readonly onEveryViolation?: (claim: string, violation: Violation) => void;
}

/** Checks claims after every step. It copies what it is given, so an archive cannot alter the record. */
export class Monitor {
  readonly ledger: Ledger;
  /** The first violation of each claim. */
  readonly violations = new Map<string, Violation>();
  /** The claim whose violation left the last members unreadable. */
  spoiltBy: string | undefined;
  private checks: { claim: string; check: Check }[] = [];
  private readonly constrained: Constrained | undefined;
  private readonly everyStep: boolean;
  private readonly onEveryViolation: MonitorOptions["onEveryViolation"];
  private readonly frontKeeper: FrontKeeper;
  private fresh: Sample[] | undefined;
  private offeredRows = 0;
  /** The members in the order of the last full list, unless changes were reported since. */
  private listed: readonly Member[] | undefined = NONE;

  constructor(config: Config, claims: readonly Claim[], options: MonitorOptions) {
    this.ledger = new Ledger(config, options.tolerance, options.history);
    this.frontKeeper = new FrontKeeper(this.ledger, options.frontLog);
    this.onEveryViolation = options.onEveryViolation;
    this.constrained = config.constraints ? new Constrained(config.objectives) : undefined;
    this.ledger.constrained = this.constrained;
    this.everyStep = false;
    for (const claim of claims) {
      const oracle = oracleFor(claim);
      if (oracle) this.checks.push({ claim: claim.id, check: oracle.start(this.ledger) });
      if (oracle?.everyStep?.(config)) this.everyStep = true;
    }
  }

  /** Adds one sample to the step in progress. */
  offer(sample: Vector): void {
    if (!this.constrained) return this.offerFeasible(sample);
    this.constrained.offer(sample);
    if (infeasibilityOf(sample) === 0) this.offerFeasible(objectivesOf(sample));
  }

  /** As samples are written: under constraints, with their infeasibilities. */
  members(): readonly Vector[] {
    return this.constrained?.members ?? this.ledger.memberValues();
  }

  private offerFeasible(sample: Vector): void {
    const { history, extent } = this.ledger;
    const row = this.offeredRows++;
    if (row === history.length) history.push(sample);
    for (let i = 0; i < sample.length; i++) {
      if (sample[i] < extent.lower[i]) extent.lower[i] = sample[i];
      if (sample[i] > extent.upper[i]) extent.upper[i] = sample[i];
    }
    const joined = this.frontKeeper.offer(sample, row);
    if (joined) (this.fresh ??= []).push(joined);
  }

  /** Ends the step with the archive's reply, checks the claims, and returns what really changed. */
  observe(reply: Reply): Change {
    return "value" in reply ? this.observeValue(reply.value) : this.observeMembers(reply);
  }

  private observeValue(value: Value): Change {
    this.ledger.value = value;
    return { ...this.observeMembers(NO_CHANGE), ...value };
  }

  private observeMembers(reply: MembersReply): Change {
    const { constrained } = this;
    if (!constrained) return this.observeFeasible(reply);
    const stray = reply.stray ?? constrained.observe(reply);
    const { previous, members } = constrained;
    const change = this.observeFeasible({ archive: feasibleOf(members), epsilon: reply.epsilon, stray });
    if (stray) return change;
    const [added, removed] = [without(members, previous), without(previous, members)];
    return added.length + removed.length > 0 ? { ...change, added, removed } : change;
  }

  private observeFeasible(reply: MembersReply): Change {
    const { ledger } = this;
    ledger.step++;
    ledger.firstRow = ledger.rows;
    ledger.rows = this.offeredRows;
    ledger.fresh = this.fresh ?? NONE;
    this.fresh = undefined;
    ledger.added = ledger.removed = ledger.lost = NONE;
    ledger.epsilonChanged = false;
    if (reply.stray) return this.observeStray(reply.stray);
    if (reply !== NO_CHANGE) this.apply(reply);

    const changed = ledger.added.length > 0 || ledger.removed.length > 0 || ledger.epsilonChanged;
    if (changed || ledger.fresh.length > 0 || this.everyStep) this.check();
    if (!changed) return NO_CHANGE;
    const added = ledger.added.map((member) => member.value);
    const removed = ledger.removed.map((member) => member.value);
    return ledger.epsilonChanged ? { added, removed, epsilon: ledger.epsilon?.values } : { added, removed };
  }

  /** The step with this number, or the making of the archive (0), did not return. */
  observeCrash(crash: Crash, step: number): void {
    this.violations.set(noCrash.id, { step, points: [], crash });
  }

  /** What the stray stands in place of is not known, so no other claim can be judged on these members. */
  private observeStray(stray: Stray): Change {
    const { id } = membership;
    this.spoiltBy = id;
    if (!this.violations.has(id)) this.violations.set(id, { step: this.ledger.step, points: [], stray });
    return { ...NO_CHANGE, stray };
  }

  private apply(reply: MembersReply): void {
    const { ledger } = this;
    if ("archive" in reply) this.applyList(reply.archive);
    else this.applyChange(reply);
    if (ledger.removed.length > 0) {
      for (const member of ledger.removed) member.left = ledger.step;
      ledger.lost = ledger.removed.filter((member) => ledger.members.findAtMost(member.key) === undefined);
    }
    if (reply.epsilon && ledger.epsilon && !equal(reply.epsilon, ledger.epsilon.values)) {
      ledger.epsilon = { kind: ledger.epsilon.kind, values: [...reply.epsilon] };
      ledger.epsilonChanged = true;
    }
  }

  private readonly admit = (reported: Vector): Member => {
    const value = reported.slice();
    return { value, key: this.ledger.order.minimised(value), joined: this.ledger.step, left: Infinity };
  };

  private applyList(archive: readonly Vector[]): void {
    const { ledger } = this;
    const diff = diffMembers(this.listed ?? ledger.members.all(), archive, this.admit);
    if (!diff) return;
    this.listed = diff.listed;
    ledger.added = diff.added;
    ledger.removed = diff.removed;
    for (const member of diff.removed) ledger.members.remove(member);
    for (const member of diff.added) ledger.members.insert(member);
  }

  private applyChange({ added, removed }: Change): void {
    const { ledger } = this;
    this.listed = undefined;
    // A value on both lists came and went, or went and came, within the step.
    const overlap = added.length * removed.length > 64 || added.some((a) => removed.some((r) => equal(a, r)));
    ledger.removed = (overlap ? without(removed, added) : removed).map((value) => {
      const member = ledger.members.findEqual(ledger.order.minimised(value));
      if (!member)
        throw new ProtocolError(`The archive says that it removed ${showVector(value)}, which it did not hold.`);
      ledger.members.remove(member);
      return member;
    });
    ledger.added = (overlap ? without(added, removed) : added).map(this.admit);
    for (const member of ledger.added) ledger.members.insert(member);
  }

  private check(): void {
    for (const entry of this.checks) {
      const witness = entry.check();
      if (witness === undefined) continue;
      const violation = { step: this.ledger.step, ...witness };
      if (!this.violations.has(entry.claim)) this.violations.set(entry.claim, violation);
      if (this.onEveryViolation) this.onEveryViolation(entry.claim, violation);
      else this.checks = this.checks.filter((other) => other !== entry);
    }
  }
}
