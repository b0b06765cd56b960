import type { Ledger } from "../../oracles/ledger.ts";
import { Monitor } from "../../oracles/monitor.ts";
import type { SampleStore } from "../../oracles/sample-store.ts";
import type { Config } from "../../spec/case.ts";
import { expandClaims } from "../../spec/claims.ts";
import { DEFAULT_TOLERANCE } from "../../spec/epsilon.ts";
import { type ClaimResult, FORMAT, type Result, verdictOf } from "../../spec/result.ts";
import type { Vector } from "../../spec/vector.ts";
import { builtinNamed } from "../archives/builtins.ts";
import { measure, overviewOf } from "../check/measures.ts";
import { builtinStepper } from "../subjects/local-driver.ts";
import { type Pacing, pause } from "./pacing.ts";

export interface Observed {
  readonly result: Result;
  readonly ledger: Ledger;
  readonly atHalf: readonly Vector[];
  readonly atEnd: readonly Vector[];
  /** Steps that admitted a member which an earlier member dominates, in each half of the run. */
  readonly deteriorations: readonly [number, number];
}

export interface Watch extends Pacing {
  readonly title: string;
  /** Claims that must hold; no-deterioration is always watched. */
  readonly claims: readonly string[];
  readonly onRemoved?: (member: Vector) => void;
}

/** Gives a recorded stream to a built-in one sample at a time, as Algorithm 1 does, with the oracles on. */
export async function observe(name: string, config: Config, stream: SampleStore, watch: Watch): Promise<Observed> {
  const half = Math.floor(stream.length / 2);
  const deciding = expandClaims(watch.claims);
  const ids = expandClaims([...deciding, "no-deterioration"]);
  const deteriorations: [number, number] = [0, 0];
  const monitor = new Monitor(config, ids, {
    tolerance: DEFAULT_TOLERANCE,
    history: stream,
    onEveryViolation(claim, { step }) {
      if (claim === "no-deterioration") deteriorations[Number(step > half)]++;
    },
  });
  const { ledger, violations } = monitor;
  const step = builtinStepper(builtinNamed(name), config);
  let atHalf: Vector[] = [];
  for (let row = 0; row < stream.length; row++) {
    const sample = stream.at(row);
    monitor.offer(sample);
    for (const member of monitor.observe(step([sample])).removed) watch.onRemoved?.(member);
    if (ledger.step === half) atHalf = ledger.memberValues();
    if (row % 50_000 === 0) await pause(watch, `${watch.title}: ${row} of ${stream.length} samples`);
  }
  const claims = ids.map((id): ClaimResult => {
    const violation = violations.get(id);
    const finding = violation && { ...violation, places: [], at: `evaluation ${violation.step}` };
    return { id, status: violation ? "violated" : "held", decides: deciding.includes(id), finding };
  });
  const atEnd = ledger.memberValues();
  const result: Result = {
    format: FORMAT,
    command: "check",
    verdict: verdictOf(claims),
    archive: { name: watch.title, archive: name },
    tolerance: DEFAULT_TOLERANCE,
    config,
    samples: stream.length,
    ...measure(ledger, "multiplicative"),
    claims,
    notes: [],
    members: atEnd,
    overview: overviewOf(ledger, atEnd),
  };
  return { result, ledger, atHalf, atEnd, deteriorations };
}

/** The paper's setting: maximising, with a capacity or one multiplicative ε. */
export function paperConfig(objectives: number, limit: { capacity: number } | { epsilon: number }): Config {
  const sense = Array.from({ length: objectives }, () => "max" as const);
  const epsilon =
    "epsilon" in limit ? { kind: "multiplicative" as const, values: sense.map(() => limit.epsilon) } : null;
  return { objectives, sense, epsilon, capacity: "capacity" in limit ? limit.capacity : null, seed: 1 };
}
