// Constraints in recorded output. The oracles see only what is feasible; what the infeasible members break is found here.
import type { Claim, Violation, Witness } from "../../spec/claim.ts";
import { infeasibleWitness } from "../../spec/claims/feasible-first.ts";
import { infeasibilityOf, objectivesOf } from "../../spec/constraints.ts";
import { without } from "../../spec/trace.ts";
import { keyOf, type Vector } from "../../spec/vector.ts";
import type { Dataset } from "../files/dataset.ts";
import type { Snapshot } from "./snapshots.ts";

function least(samples: readonly (Vector | undefined)[]): Vector | undefined {
  return samples.reduce(
    (best, next) => (next && (!best || infeasibilityOf(next) < infeasibilityOf(best)) ? next : best),
    undefined,
  );
}

/** Follows a run's samples and snapshots in order. All vectors here end in their infeasibility. */
export class Feasibility {
  private readonly samples: Dataset | undefined;
  /** For each vector that is infeasible somewhere among the samples: the least that any sample with it violates. */
  private readonly amounts = new Map<string, number>();
  private offeredRows = 0;
  private bestOffered: Vector | undefined;
  private bestEarlier: { member: Vector; step: number } | undefined;
  private previous: readonly Vector[] = [];

  constructor(samples: Dataset | undefined) {
    this.samples = samples;
    const { infeasibilities = [], store } = samples ?? {};
    const keys = infeasibilities.map((_, row) => keyOf(store?.at(row) ?? []));
    for (const [row, amount] of infeasibilities.entries()) if (amount > 0) this.amounts.set(keys[row], Infinity);
    for (const [row, amount] of infeasibilities.entries())
      if (amount < (this.amounts.get(keys[row]) ?? 0)) this.amounts.set(keys[row], amount);
  }

  get leastOffered(): number {
    return this.bestOffered ? infeasibilityOf(this.bestOffered) : Infinity;
  }

  /** Where the snapshot's file has no constraints, a member is as infeasible as the sample that it is. */
  membersOf({ members, dataset, from }: Snapshot): Vector[] {
    return members.map((member, k) => [
      ...member,
      dataset.infeasibilities?.[from + k] ?? this.amounts.get(keyOf(member)) ?? 0,
    ]);
  }

  /** What the next snapshot's infeasible members break. `offeredRows` samples came before it. */
  judge(
    claims: readonly Claim[],
    members: readonly Vector[],
    step: number,
    offeredRows: number,
  ): Map<string, Violation> {
    const { samples, previous, bestEarlier } = this;
    const offered: Vector[] = [];
    for (; samples && this.offeredRows < offeredRows; this.offeredRows++)
      offered.push(samples.constrainedAt(this.offeredRows));
    this.bestOffered = least([this.bestOffered, least(offered)]);
    const best = least(members);
    const worst = members.reduce((a, b) => (infeasibilityOf(b) > infeasibilityOf(a ?? b) ? b : a), members.at(0));
    const outranks = (rival?: Vector, member?: Vector) =>
      rival && member && infeasibilityOf(rival) < infeasibilityOf(member)
        ? infeasibleWitness(rival, member)
        : undefined;
    const witnessFor = ({ rivals, needs, evidence }: Claim): Witness | undefined => {
      if (needs === "constraints") return outranks(least(without([...previous, ...offered], members)), worst);
      if (evidence === "samples") return this.neverOffered(members);
      if (rivals !== "earlier") return rivals && outranks(rivals === "members" ? best : this.bestOffered, worst);
      const witness = outranks(bestEarlier?.member, best);
      return witness && { ...witness, earlierStep: bestEarlier?.step };
    };
    const found = new Map<string, Violation>();
    for (const claim of claims) {
      const witness = witnessFor(claim);
      if (witness) found.set(claim.id, { ...witness, step });
    }
    if (best && !outranks(bestEarlier?.member, best)) this.bestEarlier = { member: best, step };
    this.previous = members;
    return found;
  }

  private neverOffered(members: readonly Vector[]): Witness | undefined {
    const infeasible = members.filter((member) => infeasibilityOf(member) > 0).map(objectivesOf);
    const foreign = infeasible.find((member) => {
      const row = this.samples?.store.rowOf(member) ?? -1;
      return row < 0 || row >= this.offeredRows;
    });
    return foreign && { points: [foreign] };
  }
}
