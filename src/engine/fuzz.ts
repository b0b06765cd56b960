import { createHash } from "node:crypto";
import { availableParallelism } from "node:os";
import type { Campaign, Finding, Totals } from "../../fuzz/campaign.ts";
import { lengthCovered, type Scope, scopeFor, sequencesUpTo } from "../../fuzz/exhaustive.ts";
import type { Outcome } from "../../fuzz/judge.ts";
import { type Lane, search, type Searched, type Shard, type Shrunk } from "../../fuzz/search.ts";
import { type Pins, spaceFor } from "../../fuzz/space.ts";
import { verify } from "../../fuzz/verify.ts";
import { describeConfig } from "../../reports/words.ts";
import { expandClaims } from "../../spec/claims.ts";
import { DEFAULT_TOLERANCE } from "../../spec/epsilon.ts";
import { UsageError } from "../../spec/errors.ts";
import { toJson } from "../../spec/json.ts";
import type { Result, SubjectRef } from "../../spec/result.ts";
import { packageVersion } from "../package.ts";
import { openSubject } from "../subjects/open.ts";
import type { OpenOptions } from "../subjects/process-subject.ts";
import type { Subject } from "../subjects/subject.ts";
import { DEFAULT_RUNS, DEFAULT_SECONDS, DEFAULT_SHRINK_SECONDS } from "./defaults.ts";
import { type Brief, fuzzResult } from "./fuzz-result.ts";
import { lanesFor } from "./lanes.ts";
import { acceptsPins, applicableClaims, decidingClaims } from "./selection.ts";
import { withSubject } from "./setup-failure.ts";

export interface FuzzSettings extends Pins, OpenOptions {
  readonly claims?: readonly string[];
  readonly seed?: number;
  readonly runs?: number;
  /** Seconds. */
  readonly time?: number;
  readonly bail?: boolean;
  readonly tolerance?: number;
  readonly shrinkTime?: number;
  readonly jobs?: number;
  readonly exhaustive?: boolean;
  readonly grid?: number;
  readonly length?: number;
  readonly shard?: Shard;
  readonly onProgress?: (text: string) => void;
}

/** What a merge needs of a shard. */
export interface ShardRecord extends Shard {
  readonly brief: Brief;
  readonly totals: Totals;
  readonly outcomes: readonly Outcome[];
  readonly notes: readonly string[];
}

export type FuzzResult = Result & { readonly shard?: ShardRecord };

/** One thread reads the replies of all the adapters, and more than this would only wait for it. */
const MOST_PROCESSES = 16;

function pinsOf({
  objectives,
  sense,
  epsilon,
  epsilonKind,
  capacity,
  batch,
  region,
  reference,
  domain,
  maxSamples,
}: Pins): Pins {
  return { objectives, sense, epsilon, epsilonKind, capacity, batch, region, reference, domain, maxSamples };
}

export function campaignFor(subject: Subject, settings: FuzzSettings): Campaign {
  const { seed = 1, tolerance = DEFAULT_TOLERANCE } = settings;
  const deciding = decidingClaims(subject, settings.claims);
  const printed = deciding.some((claim) => claim.startsWith("printed-"));
  // The printed bounds speak only of the paper's own setting.
  const pins = pinsOf(
    printed
      ? { ...settings, epsilonKind: settings.epsilonKind ?? "multiplicative", sense: settings.sense ?? ["max"] }
      : settings,
  );
  const space = spaceFor(acceptsPins(subject, pins), pins, [...deciding, ...subject.claims]);
  const survey = settings.claims
    ? []
    : applicableClaims({ epsilon: space.epsilonKinds.length > 0, capacity: space.capacities !== null });
  const exhaustive = settings.exhaustive ? scopeFor(space, seed, settings.grid, settings.length) : undefined;
  const wished = settings.runs ?? (exhaustive || settings.time ? Infinity : DEFAULT_RUNS);
  return {
    space,
    claims: expandClaims([...deciding, ...survey]),
    deciding,
    tolerance,
    seed,
    runs: exhaustive ? Math.min(wished, sequencesUpTo(exhaustive, exhaustive.length)) : wished,
    bail: settings.bail ?? false,
    shrinkSeconds: settings.shrinkTime ?? DEFAULT_SHRINK_SECONDS,
    exhaustive,
  };
}

function briefOf(subject: Subject, campaign: Campaign, asked: boolean): Brief {
  const { claims, deciding, tolerance, seed, runs, space, exhaustive } = campaign;
  const undeclared = !asked && subject.claims.length === 0;
  return {
    archive: subject.info,
    claims,
    deciding,
    bounded: space.capacities !== null,
    tolerance,
    seed,
    runs,
    space: createHash("sha256")
      .update(toJson([packageVersion(), space, exhaustive]))
      .digest("hex")
      .slice(0, 16),
    notes: undeclared
      ? [
          "The archive declares no claims, so only no-crash decides the verdict. Use --claim to say what it must satisfy.",
        ]
      : [],
  };
}

async function shrinkAll(
  campaign: Campaign,
  lanes: readonly Lane[],
  findings: readonly Finding[],
  signal?: AbortSignal,
): Promise<Shrunk[]> {
  const shrunk = findings.map((observation): Shrunk => ({ observation, timedOut: false }));
  // An exhaustive search's finding is already the shortest in its scope, and should stay inside it.
  let next = campaign.exhaustive ? findings.length : 0;
  const work = async (lane: Lane) => {
    for (let k = next++; k < findings.length && !signal?.aborted; k = next++)
      shrunk[k] = await lane.shrink(campaign, findings[k]);
  };
  await Promise.all(lanes.map(work)).catch((error: unknown) => {
    if (!signal?.aborted) throw error;
  });
  return shrunk;
}

function describeScope(scope: Scope, { unbroken, tally }: Searched): string {
  const length = lengthCovered(scope, unbroken);
  const whole = sequencesUpTo(scope, length);
  const grid = `{${scope.values.join(", ")}}^${scope.config.objectives}`;
  const more = tally.cases > whole ? `, and ${tally.cases - whole} longer ones` : "";
  return `all ${whole} sequences of up to ${length} samples from ${grid}${more}; ${describeConfig(scope.config)}, ${scope.batch} a step`;
}

function searchNotes({ cutShort, tally }: Searched, settings: FuzzSettings, { space, claims }: Campaign): string[] {
  const unset = [space.epsilonKinds.length === 0 && "--epsilon", space.capacities === null && "--capacity"].filter(
    Boolean,
  );
  const thrownAtOnce =
    tally.findings.get("no-crash")?.violation.crash?.kind === "exception" && tally.events.steps <= tally.cases;
  return [
    cutShort === "time" &&
      !settings.time &&
      `Stopped at the default ${DEFAULT_SECONDS} s. --runs gives a result that does not depend on the machine.`,
    cutShort === "crashes" && claims.length > 1 && "Stopped early, because the archive kept having to be restarted.",
    cutShort === "signal" && "Interrupted: this is what had been found so far.",
    thrownAtOnce &&
      unset.length > 0 &&
      `It throws at once. If it needs ${unset.join(" or ")}, give that option or declare it in "accepts".`,
  ].filter((note) => typeof note === "string");
}

function jobsFor({ jobs = availableParallelism(), runs = Infinity }: FuzzSettings): number {
  return Math.min(jobs, Math.ceil(runs / 50));
}

/** How many adapter processes a search will use. */
export function instancesFor(settings: FuzzSettings): number {
  return Math.min(jobsFor(settings), MOST_PROCESSES);
}

export async function fuzzSubject(subject: Subject, settings: FuzzSettings): Promise<FuzzResult> {
  const { shard, signal, onProgress } = settings;
  if (shard && (settings.time || settings.bail || settings.exhaustive)) {
    throw new UsageError("--shard needs a fixed set of cases, so it does not go with --time, --bail or --exhaustive.");
  }
  const campaign = campaignFor(subject, settings);
  const lanes = lanesFor(subject, subject.builtin ? jobsFor(settings) : instancesFor(settings), signal);
  const fixed = settings.runs !== undefined || settings.exhaustive || shard;
  const searched = await search(campaign, lanes, {
    seconds: settings.time ?? (fixed ? undefined : DEFAULT_SECONDS),
    shard,
    signal,
    onProgress: ({ cases, findings }) =>
      onProgress?.(`${subject.info.name}: ${cases} cases, ${findings.size} claims broken`),
  });
  const { findings: found, ...totals } = searched.tally;
  const findings = campaign.claims.flatMap((claim) => found.get(claim) ?? []);
  onProgress?.(`${subject.info.name}: shrinking ${findings.length} counterexamples`);
  const shrunk = await shrinkAll(campaign, lanes, findings, signal);
  const outcomes = await Promise.all(
    findings.map(async (finding, k): Promise<Outcome> => {
      const driver = subject.open();
      const counterexample = await verify(campaign, finding, shrunk[k], driver, signal);
      driver.stop();
      return { claim: finding.claim, rank: finding.rank, counterexample };
    }),
  );
  const brief = briefOf(subject, campaign, settings.claims !== undefined);
  const notes = searchNotes(searched, settings, campaign);
  const result = fuzzResult(brief, totals, outcomes, notes);
  const interrupted = signal?.aborted || undefined;
  // One shard need not test every claim; that is for the merge to judge.
  const verdict = result.verdict === "fail" ? "fail" : interrupted ? "unknown" : shard ? "pass" : result.verdict;
  return {
    ...result,
    verdict,
    interrupted,
    scope: campaign.exhaustive && describeScope(campaign.exhaustive, searched),
    shard: shard && { ...shard, brief, totals, outcomes, notes },
  };
}

export function fuzzArchive(ref: SubjectRef, settings: FuzzSettings): Promise<FuzzResult> {
  const instances = instancesFor(settings);
  return withSubject(
    { command: "fuzz", ref, claims: settings.claims, signal: settings.signal },
    () => openSubject(ref, { ...settings, instances }),
    (subject) => fuzzSubject(subject, settings),
  );
}
