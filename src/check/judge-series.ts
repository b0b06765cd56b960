import type { Ledger } from "../../oracles/ledger.ts";
import { Monitor } from "../../oracles/monitor.ts";
import type { Config } from "../../spec/case.ts";
import type { State, Violation } from "../../spec/claim.ts";
import { claimById } from "../../spec/claims.ts";
import type { FileFinding } from "../../spec/result.ts";
import { equal, type Vector } from "../../spec/vector.ts";
import type { Dataset } from "../files/dataset.ts";
import type { Snapshot } from "./snapshots.ts";

export interface Judged {
  readonly ledger: Ledger;
  readonly findings: ReadonlyMap<string, FileFinding>;
}

/** Has the plain definition judge as small a part of the run as shows the violation. */
function confirmed(
  claim: string,
  { step, points, earlierStep }: Violation,
  series: readonly Snapshot[],
  ledger: Ledger,
): boolean {
  const { config, order, tolerance, epsilon, history, extent } = ledger;
  const { members } = series[step - 1];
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
    earlier: step > 1 ? [series[(earlierStep ?? step - 1) - 1].members] : [],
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

/** Runs the oracles over snapshots; before each, the samples up to its evaluation count are offered (all, if it has none). */
export function judgeSeries(
  config: Config,
  claims: readonly string[],
  tolerance: number,
  series: readonly Snapshot[],
  samples?: Dataset,
  onProgress?: (text: string) => void,
): Judged {
  const monitor = new Monitor(config, claims, { tolerance, history: samples?.store });
  const { ledger, violations } = monitor;
  const findings = new Map<string, FileFinding>();
  for (const snapshot of series) {
    for (let row = ledger.rows; samples && row < (snapshot.evaluations ?? samples.rows); row++) {
      monitor.offer(samples.store.at(row));
      if (row % 65_536 === 0) onProgress?.(`checked ${row} of ${samples.rows} samples`);
    }
    monitor.observe({ archive: snapshot.members });
    for (const [claim, violation] of violations) {
      if (findings.has(claim)) continue;
      if (!confirmed(claim, violation, series, ledger))
        throw new Error(`The ${claim} oracle and its definition disagree at ${snapshot.label}`);
      findings.set(claim, { ...violation, at: snapshot.label, places: placesOf(claim, violation, series, samples) });
    }
  }
  return { ledger, findings };
}
