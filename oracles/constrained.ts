import type { Change, Stray } from "../spec/case.ts";
import { infeasibleWitness } from "../spec/claims/feasible-first.ts";
import { infeasibilityOf, objectivesOf } from "../spec/constraints.ts";
import { ProtocolError } from "../base/errors.ts";
import { without } from "../spec/trace.ts";
import { keyOf, showNumber, showVector, type Vector } from "../spec/vector.ts";
import type { Oracle } from "./ledger.ts";

type Listing = Pick<Change, "added" | "removed"> | { readonly archive: readonly Vector[] };

/** Under constraints: the samples and members with their infeasibilities. The ledger itself sees only the feasible ones. */
export class Constrained {
  offered: Vector[] = [];
  previous: readonly Vector[] = [];
  members: readonly Vector[] = [];
  private readonly objectives: number;
  /** The members as the archive lists them, which may be without their infeasibilities. */
  private listed: readonly Vector[] = [];
  private coming: Vector[] = [];
  /** For each vector that was ever offered as infeasible: by how much. */
  private readonly infeasible = new Map<string, number[]>();

  constructor(objectives: number) {
    this.objectives = objectives;
  }

  offer(sample: Vector): void {
    this.coming.push(sample);
    if (infeasibilityOf(sample) === 0) return;
    const key = keyOf(objectivesOf(sample));
    const amounts = this.infeasible.get(key) ?? [];
    amounts.push(infeasibilityOf(sample));
    this.infeasible.set(key, amounts);
  }

  /** Ends the step. An infeasible member that was never offered is returned as a stray. */
  observe(reply: Listing): Stray | undefined {
    this.previous = this.members;
    this.offered = this.coming;
    this.coming = [];
    this.listed = "archive" in reply ? reply.archive : this.changed(reply);
    this.members = this.completed(this.listed);
    const wasOffered = (member: Vector) =>
      this.infeasible.get(keyOf(objectivesOf(member)))?.includes(infeasibilityOf(member));
    const foreign = this.members.find((member) => infeasibilityOf(member) !== 0 && !wasOffered(member));
    if (!foreign) return undefined;
    const shown = `${showVector(objectivesOf(foreign))} with the violation ${showNumber(infeasibilityOf(foreign))}`;
    return { shown, fault: "was never offered" };
  }

  private changed({ added, removed }: Pick<Change, "added" | "removed">): readonly Vector[] {
    const kept = without([...this.listed, ...added], removed);
    if (kept.length + removed.length > this.listed.length + added.length)
      throw new ProtocolError("The archive says that it removed a member that it did not hold.");
    return kept;
  }

  /** A member listed without its infeasibility is taken for the least infeasible sample that it could be. */
  private completed(listed: readonly Vector[]): readonly Vector[] {
    if (listed.every((member) => member.length > this.objectives)) return listed.map((member) => member.slice());
    const unclaimed = new Map<string, number[]>();
    const byInfeasibility = [...this.previous, ...this.offered].toSorted(
      (a, b) => infeasibilityOf(b) - infeasibilityOf(a),
    );
    for (const sample of byInfeasibility) {
      const key = keyOf(objectivesOf(sample));
      unclaimed.set(key, [...(unclaimed.get(key) ?? []), infeasibilityOf(sample)]);
    }
    const infeasibility = (key: string) => {
      const amounts = unclaimed.get(key);
      return (amounts && (amounts.length > 1 ? amounts.pop() : amounts[0])) ?? this.infeasible.get(key)?.[0] ?? 0;
    };
    return listed.map((member) =>
      member.length > this.objectives ? member.slice() : [...member, infeasibility(keyOf(member))],
    );
  }
}

export const feasibleFirst: Oracle = {
  everyStep: () => true,
  start: (ledger) => () => {
    if (!ledger.constrained) return undefined;
    const { previous, offered, members } = ledger.constrained;
    const pool = [...previous, ...offered];
    const leftOut = without(pool, members);
    if (leftOut.length === 0 || members.length === 0) return undefined;
    if (pool.some((sample) => infeasibilityOf(sample) !== infeasibilityOf(pool[0])))
      ledger.events["cuts among unequal violations"]++;
    const best = leftOut.reduce((a, b) => (infeasibilityOf(b) < infeasibilityOf(a) ? b : a));
    const worst = members.reduce((a, b) => (infeasibilityOf(b) > infeasibilityOf(a) ? b : a));
    return infeasibilityOf(best) < infeasibilityOf(worst) ? infeasibleWitness(best, worst) : undefined;
  },
};
