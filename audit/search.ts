// The costly part of the audit: what each preset and each scanned package was seen to break.
import { demandsOf } from "../results/demands.ts";
import { LEVELS } from "../spec/level.ts";
import type { ClaimResult, Comparison, Result } from "../results/result.ts";
import type { FuzzSettings } from "../src/engine/campaign.ts";
import { fuzzArchive } from "../src/engine/fuzz.ts";
import { replayCase } from "../src/engine/replay.ts";
import type { Preset } from "../src/presets/preset.ts";
import { scan } from "../src/scan/scan.ts";
import { openSubject } from "../src/subjects/open.ts";
import { KNOWN_CASES } from "./known-cases.ts";
import { JARS, PYTHON, SCAN_PYTHON } from "./libraries.ts";
import { remembered } from "./remembered.ts";

export const RUNS = { ordinary: 1000, extreme: 300, scanned: 300 };

const refOf = ({ name }: Preset) => ({ archive: name, python: PYTHON, classpath: JARS });

async function fuzzPreset(preset: Preset, settings: FuzzSettings): Promise<Result> {
  // One process, so that a library that keeps state between archives gives the same page on any machine.
  const result = await fuzzArchive(refOf(preset), { jobs: 1, shrinkTime: 20, ...settings });
  if (result.error) throw new Error(`${preset.name}: ${result.error}\n${result.log}`);
  return result;
}

async function replayKnown(preset: Preset, { claims, tolerance }: Result): Promise<ClaimResult[]> {
  const known = KNOWN_CASES.filter(({ presets }) => presets.includes(preset.name));
  if (known.length === 0) return [];
  const subject = await openSubject(refOf(preset), { instances: 1 });
  const replayed: ClaimResult[] = [];
  try {
    for (const one of known)
      for (const { id } of claims)
        replayed.push(...(await replayCase(subject, { claim: id, case: one.case }, demandsOf([]), tolerance)));
  } finally {
    await subject.connection.close();
  }
  return replayed;
}

const levelOf = ({ counterexample }: ClaimResult) => (counterexample ? LEVELS.indexOf(counterexample.level) : Infinity);

/** A claim's level is that of its plainest counterexample, whichever search found it. */
function withPlainest(result: Result, more: readonly ClaimResult[]): Result {
  const claims = result.claims.map((claim) =>
    more
      .filter(({ id }) => id === claim.id)
      .reduce((best, one) => (levelOf(one) < levelOf(best) ? { ...best, ...one, scopes: best.scopes } : best), claim),
  );
  return { ...result, claims };
}

export async function searchPreset(preset: Preset): Promise<Result> {
  const ordinary = await remembered(preset.name, () => fuzzPreset(preset, { runs: RUNS.ordinary }));
  const extreme = await remembered(`${preset.name}.extreme`, () =>
    fuzzPreset(preset, { runs: RUNS.extreme, domain: "extreme", claims: preset.claims }),
  );
  return withPlainest(ordinary, [...extreme.claims, ...(await replayKnown(preset, ordinary))]);
}

export function scanPackage(name: string): Promise<Comparison> {
  const settings = { runs: RUNS.scanned, bail: false, surveys: true, jobs: 1 };
  return remembered(name, () => scan(name, { python: SCAN_PYTHON }, settings));
}
