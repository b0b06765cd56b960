import { Run } from "../../fuzz/run.ts";
import { Stream } from "../../fuzz/stream.ts";
import type { Ledger } from "../../oracles/ledger.ts";
import type { SampleStore } from "../../oracles/sample-store.ts";
import { demandsOf, expandClaims } from "../../results/demands.ts";
import { doubtAfter } from "../../results/ending.ts";
import type { Result } from "../../results/result.ts";
import { claimResult, conclude } from "../../results/verdict.ts";
import type { Config } from "../../spec/case.ts";
import { claimsById } from "../../spec/claims.ts";
import { noDeterioration } from "../../spec/claims/no-deterioration.ts";
import { DEFAULT_TOLERANCE } from "../../spec/epsilon.ts";
import type { Vector } from "../../spec/vector.ts";
import { builtinNamed } from "../archives/builtins.ts";
import { measure, overviewOf } from "../check/measures.ts";
import { BuiltinDriver } from "../subjects/builtin-driver.ts";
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
  const demands = demandsOf(watch.claims);
  const ids = expandClaims([...watch.claims, noDeterioration.id]);
  const deteriorations: [number, number] = [0, 0];
  let atHalf: Vector[] = [];
  const run = new Run(new BuiltinDriver(builtinNamed(name)), config, {
    claims: claimsById(ids),
    tolerance: DEFAULT_TOLERANCE,
    history: stream,
    onEveryViolation(claim, { step }) {
      if (claim === noDeterioration.id) deteriorations[Number(step > half)]++;
    },
    onStep(_, { removed }) {
      for (const member of removed) watch.onRemoved?.(member);
      if (ledger.step === half) atHalf = ledger.memberValues();
    },
  });
  const { ledger, violations } = run.monitor;
  await new Stream(stream).feed(run, () => pause(watch, `${watch.title}: ${ledger.rows} of ${stream.length} samples`));
  const claims = ids.map((id) => {
    const violation = violations.get(id);
    const finding = violation && { ...violation, places: [], at: `evaluation ${violation.step}` };
    return claimResult(id, demands, { finding, doubt: doubtAfter(run.ending) });
  });
  const atEnd = ledger.memberValues();
  const result = conclude({
    command: "check",
    archive: { name: watch.title, archive: name },
    tolerance: DEFAULT_TOLERANCE,
    config,
    samples: stream.length,
    ...measure(ledger, "multiplicative"),
    claims,
    notes: [],
    members: atEnd,
    overview: overviewOf(ledger, atEnd),
  });
  return { result, ledger, atHalf, atEnd, deteriorations };
}

/** The paper's setting: maximising, with a capacity or one multiplicative ε. */
export function paperConfig(objectives: number, limit: { capacity: number } | { epsilon: number }): Config {
  const sense = Array.from({ length: objectives }, () => "max" as const);
  const epsilon =
    "epsilon" in limit ? { kind: "multiplicative" as const, values: sense.map(() => limit.epsilon) } : null;
  return { objectives, sense, epsilon, capacity: "capacity" in limit ? limit.capacity : null, seed: 1 };
}
