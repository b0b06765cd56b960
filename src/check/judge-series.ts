import { FrontLog } from "../../oracles/front-log.ts";
import type { Ledger } from "../../oracles/ledger.ts";
import { Monitor } from "../../oracles/monitor.ts";
import { SampleStore } from "../../oracles/sample-store.ts";
import type { FileFinding } from "../../results/result.ts";
import type { Config } from "../../spec/case.ts";
import type { State, Violation } from "../../spec/claim.ts";
import { claimById, claimsById } from "../../spec/claims.ts";
import { feasibleOf, infeasibilityOf } from "../../spec/constraints.ts";
import { equal, type Vector } from "../../spec/vector.ts";
import type { Dataset } from "../files/dataset.ts";
import { Feasibility } from "./infeasible.ts";
import type { Snapshot } from "./snapshots.ts";

export interface Judged {
  readonly ledger: Ledger;
  readonly findings: ReadonlyMap<string, FileFinding>;
}

/** Has the plain definition judge as small a part of the run as shows the violation. */
function confirmed(
  claim: string,
  { step, points, earlierStep }: Violation,
  archives: readonly (readonly Vector[])[],
  ledger: Ledger,
): boolean {
  const { config, order, tolerance, epsilon, history, extent } = ledger;
  const members = archives[step - 1];
  const witness = (point: Vector) => points.some((other) => equal(other, point));
  const { shownBy, evidence } = claimById(claim);
  const inHistory = points.flatMap((point) => history.copiesOf(point, ledger.rows));
  const beatsWitness = (member: Vector) => points.some((point) => order.dominates(member, point));
  const state: State = {
    config,
    order,
    tolerance,
    epsilon,
    history: shownBy === "extent" ? [extent.lower, extent.upper] : inHistory,
    offered: evidence === "every step" ? history.slice(ledger.firstRow, ledger.rows) : [],
    members: shownBy === "witnesses" ? members.filter((member) => witness(member) || beatsWitness(member)) : members,
    earlier: step > 1 ? [archives[(earlierStep ?? step - 1) - 1]] : [],
  };
  return claimById(claim).violation(state) !== undefined;
}

function placesOf(
  claim: string,
  { step, points, earlierStep }: Violation,
  series: readonly Snapshot[],
  samples: Dataset | undefined,
): string[] {
  const now = series[step - 1];
  const before = series[(earlierStep ?? step - 1) - 1] as Snapshot | undefined;
  const inSnapshot = (snapshot: Snapshot | undefined, point: Vector, last: boolean) => {
    const at =
      (last
        ? snapshot?.members.findLastIndex((member) => equal(member, point))
        : snapshot?.members.findIndex((member) => equal(member, point))) ?? -1;
    return snapshot && at >= 0 ? snapshot.dataset.placeOf(snapshot.from + at) : undefined;
  };
  return points.map((point, k) => {
    const row = samples?.store.rowOf(point) ?? -1;
    const offered = row >= 0 ? samples?.placeOf(row) : undefined;
    const origin = claimById(claim).origins?.[k] ?? "members";
    if (origin === "history") return offered ?? "";
    const held = origin === "members" ? inSnapshot(now, point, k > 0) : undefined;
    return held ?? inSnapshot(before, point, false) ?? offered ?? "";
  });
}

/** A run just after one of its snapshots. */
export interface Moment {
  /** It holds what is feasible. */
  readonly ledger: Ledger;
  readonly evaluations: number;
  /** The other members, each with its infeasibility. */
  readonly infeasible: readonly Vector[];
  /** The least infeasibility of any sample so far. */
  readonly leastOffered: number;
}

export interface Series {
  readonly config: Config;
  readonly tolerance: number;
  readonly snapshots: readonly Snapshot[];
  readonly samples?: Dataset;
  readonly frontLog?: FrontLog;
  readonly onProgress?: (text: string) => void;
  readonly onSnapshot?: (moment: Moment) => void;
}

/** The oracles are quicker on a history that they know whole. */
function feasibleSamples({ store, infeasibilities }: Dataset): SampleStore {
  if (!infeasibilities) return store;
  const feasible = new SampleStore(store.objectives);
  for (let row = 0; row < store.length; row++) if (!infeasibilities[row]) feasible.push(store.at(row));
  return feasible;
}

/** Runs the oracles over snapshots; before each, the samples up to its evaluation count are offered (all, if it has none). */
export function judgeSeries(claims: readonly string[], series: Series): Judged {
  const { config, tolerance, snapshots, samples, frontLog, onProgress, onSnapshot } = series;
  const infeasibilities = samples?.infeasibilities;
  const constrained = infeasibilities !== undefined || snapshots.some(({ dataset }) => dataset.infeasibilities);
  const feasibility = constrained ? new Feasibility(samples) : undefined;
  const monitor = new Monitor(config, claimsById(claims), {
    tolerance,
    frontLog,
    history: samples && feasibleSamples(samples),
  });
  const { ledger, violations } = monitor;
  const findings = new Map<string, FileFinding>();
  const archives: (readonly Vector[])[] = [];
  let row = 0;
  for (const snapshot of snapshots) {
    for (; samples && row < (snapshot.evaluations ?? samples.rows); row++) {
      if (!infeasibilities?.[row]) monitor.offer(samples.store.at(row));
      if (row % 1024 === 0) onProgress?.(`checked ${row} of ${samples.rows} samples`);
    }
    if (!samples) onProgress?.(`checking ${snapshot.label}`);
    const members = feasibility?.membersOf(snapshot);
    archives.push(members ? feasibleOf(members) : snapshot.members);
    monitor.observe({ archive: archives[archives.length - 1] });
    for (const [claim, violation] of violations) {
      if (!findings.has(claim) && !confirmed(claim, violation, archives, ledger))
        throw new Error(`The ${claim} oracle and its definition disagree at ${snapshot.label}`);
    }
    const ofInfeasible = members && feasibility?.judge(claims.map(claimById), members, archives.length, row);
    for (const [claim, violation] of [...violations, ...(ofInfeasible ?? [])]) {
      if (findings.has(claim)) continue;
      findings.set(claim, { ...violation, at: snapshot.label, places: placesOf(claim, violation, snapshots, samples) });
    }
    const infeasible = members?.filter((member) => infeasibilityOf(member) > 0) ?? [];
    onSnapshot?.({ ledger, evaluations: row, infeasible, leastOffered: feasibility?.leastOffered ?? 0 });
  }
  return { ledger, findings };
}
