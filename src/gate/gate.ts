import { createHash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { expandClaims } from "../../spec/claims.ts";
import { UsageError } from "../../spec/errors.ts";
import { toJson } from "../../spec/json.ts";
import { type ClaimResult, type Comparison, FORMAT, type Result, verdictOf, worstVerdict } from "../../spec/result.ts";
import { type FuzzResult, type FuzzSettings, fuzzSubject, instancesFor } from "../engine/fuzz.ts";
import { replayCase } from "../engine/replay.ts";
import { withSubject } from "../engine/setup-failure.ts";
import { loadSaved, saveCounterexample } from "../files/counterexamples.ts";
import { fileNameFor } from "../files/stored.ts";
import { openSubject } from "../subjects/open.ts";
import type { Subject } from "../subjects/subject.ts";
import type { Entry, GateConfig } from "./config.ts";

/** What the gate adds to a search's result; a merge applies it again to the merged search. */
export interface Overlay {
  readonly expected: readonly string[];
  /** Saved counterexamples that still fail. */
  readonly replayed: readonly ClaimResult[];
  readonly notes: readonly string[];
}

export type GateResult = FuzzResult & { readonly overlay?: Overlay };

function folderFor(config: GateConfig, name: string): string {
  return join(config.counterexamples, fileNameFor(name));
}

async function replaySaved(
  subject: Subject,
  folder: string,
  claims: readonly string[],
): Promise<Omit<Overlay, "expected">> {
  const files = existsSync(folder)
    ? readdirSync(folder)
        .filter((file) => file.endsWith(".json"))
        .toSorted()
    : [];
  const replayed: ClaimResult[] = [];
  const notes: string[] = [];
  for (const file of files.map((name) => relative(".", join(folder, name)))) {
    const { cases, tolerance } = loadSaved(file);
    for (const saved of cases.filter(({ claim }) => claim === "no-crash" || claims.includes(claim))) {
      try {
        const violated = (await replayCase(subject, saved, tolerance)).filter(({ status }) => status === "violated");
        replayed.push(...violated.map((claim) => ({ ...claim, file })));
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        notes.push(`${file} was not replayed: ${error.message}`);
      }
    }
  }
  return { replayed, notes };
}

export function applyOverlay(result: Result, { expected, replayed, notes }: Overlay): Result {
  const claims = result.claims.map((claim) => {
    const { counterexample, file } = replayed.find(({ id }) => id === claim.id) ?? {};
    const known = counterexample && { status: "violated" as const, counterexample, file, reason: undefined };
    return { ...claim, ...known, expected: expected.includes(claim.id) || undefined };
  });
  return { ...result, claims, verdict: verdictOf(claims), notes: [...result.notes, ...notes] };
}

/** Saves each counterexample that has no file yet, under a name that depends on its content alone. */
export function saveNew(config: GateConfig, result: Result): Result {
  const claims = result.claims.map((claim) => {
    if (!claim.counterexample || claim.file) return claim;
    const digest = createHash("sha256")
      .update(toJson([claim.counterexample.config, claim.counterexample.steps]))
      .digest("hex")
      .slice(0, 8);
    const file = relative(".", join(folderFor(config, result.archive.name), `${claim.id}.${digest}.json`));
    return saveCounterexample(file, result, claim);
  });
  return { ...result, claims };
}

function gateEntry(config: GateConfig, entry: Entry, run: FuzzSettings): Promise<GateResult> {
  const { name, archive, exec, python, classpath, as, expectedFailures: expected = [] } = entry;
  const ref = { archive, exec, python, classpath, as };
  const settings = { ...entry, ...run, cwd: config.folder };
  return withSubject(
    { command: "fuzz", ref, claims: [...(entry.claims ?? []), ...expected], signal: run.signal },
    () => openSubject(ref, { ...settings, instances: instancesFor(settings) }),
    async (opened) => {
      const subject = { ...opened, info: { ...opened.info, name } };
      const claims = [...(entry.claims ?? subject.claims), ...expected];
      if (claims.length === 0) throw new UsageError(`${name} declares no claims, and the config lists none for it.`);
      const overlay = { expected, ...(await replaySaved(subject, folderFor(config, name), expandClaims(claims))) };
      const searched = await fuzzSubject(subject, { ...settings, claims });
      const result = applyOverlay(searched, overlay);
      if (!run.shard && !searched.interrupted) return saveNew(config, result);
      // Part of a search cannot show that an expected failure has gone, or that a claim is never tested.
      const partial = result.claims.map((claim) =>
        claim.expected && claim.status === "held" ? { ...claim, expected: undefined, decides: false } : claim,
      );
      const broken = partial.some((claim) => claim.status === "violated" && !claim.expected);
      const judged = {
        ...result,
        claims: partial,
        verdict: broken ? "fail" : searched.interrupted ? "unknown" : "pass",
      } as const;
      return run.shard ? { ...judged, overlay } : saveNew(config, judged);
    },
  ).then((result) => ({ ...result, archive: { ...result.archive, name } }));
}

export function gateReport(results: readonly Result[], complete = true): Comparison {
  const verdict = worstVerdict([...results.map((result) => result.verdict), complete ? "pass" : "unknown"]);
  return {
    format: FORMAT,
    command: "gate",
    verdict,
    results,
    notes: complete ? [] : ["Interrupted before every archive had been run."],
  };
}

/** Replays what was saved, then fuzzes, for each archive of the config. */
export async function runGate(config: GateConfig, run: FuzzSettings): Promise<Comparison> {
  const results: Result[] = [];
  for (const entry of config.entries) if (!run.signal?.aborted) results.push(await gateEntry(config, entry, run));
  return gateReport(results, results.length === config.entries.length);
}
