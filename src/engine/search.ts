import { createHash } from "node:crypto";
import { availableParallelism } from "node:os";
import { UsageError } from "../../base/errors.ts";
import { toJson } from "../../base/json.ts";
import { type Harvest, RESTART_BUDGET } from "../../fuzz/block.ts";
import type { Campaign } from "../../fuzz/campaign.ts";
import { bestOfEachClaim, type Verified } from "../../fuzz/evidence.ts";
import { type Enumeration, lengthCovered, sequencesUpTo } from "../../fuzz/exhaustive.ts";
import { gravity, keepBest, type RankedFinding, rankOf } from "../../fuzz/rank.ts";
import { type Lane, search, type Searched } from "../../fuzz/search.ts";
import { addTally, effortIn, type Tally } from "../../fuzz/tally.ts";
import { toCounterexample } from "../../fuzz/verify.ts";
import { describeConfig } from "../../reports/words.ts";
import type { Budget, NeverRan, Result } from "../../results/result.ts";
import { EVERYWHERE } from "../../results/scope.ts";
import { conclude, type Draft } from "../../results/verdict.ts";
import { packageVersion } from "../package.ts";
import { describeLostDigits } from "../subjects/protocol.ts";
import { infoOf, type Subject } from "../subjects/subject.ts";
import { budgetOf, budgetOfShard, fixedTimetable, searchNotes, type Timetable, timetableFor } from "./budget.ts";
import { campaignFor, type FuzzSettings } from "./campaign.ts";
import { verifiedFindings } from "./counterexamples.ts";
import { type Brief, searchDraft } from "./fuzz-result.ts";
import { withResemblance } from "./infer.ts";
import { lanesFor } from "./lanes.ts";
import { loadingNotes } from "./loading-notes.ts";
import { SHARD_FORMAT, type ShardRecord } from "./shard.ts";
import { tryUnusualInput } from "./unusual-input.ts";

export type FuzzDraft = Draft & { readonly shard?: ShardRecord };

/** One thread reads the replies of all the adapters, and more than this would only wait for it. */
const MOST_PROCESSES = 16;
/** What a search that stopped at its first violation still spends on looking for a plain one. */
const PLAIN_RUNS = 400;
const PLAIN_SAMPLES = 40;
const PLAIN_SECONDS = 5;

function jobsFor({ jobs = availableParallelism(), runs = Infinity }: FuzzSettings): number {
  return Math.min(jobs, Math.ceil(runs / 50));
}

/** How many adapter processes a search will use. */
export function instancesFor(settings: FuzzSettings): number {
  return Math.min(jobsFor(settings), MOST_PROCESSES);
}

function briefOf(subject: Subject, campaign: Campaign, budget: Budget): Brief {
  const { claims, demands, tolerance, seed, space, exhaustive } = campaign;
  const hash = createHash("sha256").update(toJson([packageVersion(), space, exhaustive]));
  const [bounded, digest] = [space.capacities !== null, hash.digest("hex").slice(0, 16)];
  return {
    archive: infoOf(subject),
    readAs: subject.words.readAs,
    claims: claims.map(({ id }) => id),
    demands,
    bounded,
    variants: space.follows?.variants,
    tolerance,
    seed,
    budget,
    digest,
  };
}

function describeEnumeration(
  enumeration: Enumeration,
  { unbroken, tally }: Searched,
): Pick<Result, "scope" | "covered"> {
  const { values, config, batch } = enumeration;
  const length = lengthCovered(enumeration, unbroken);
  const whole = sequencesUpTo(enumeration, length);
  const { cases } = effortIn(tally, EVERYWHERE);
  const more = cases > whole ? `, and ${cases - whole} longer ones` : "";
  const grid = `{${values.join(", ")}}^${config.objectives}`;
  const covered = `all ${whole} sequences of up to ${length} samples from ${grid}${more}`;
  return { covered, scope: `${covered}; ${describeConfig(config)}, ${batch} a step` };
}

class Fuzzing {
  neverRan: NeverRan[] | undefined;
  private readonly subject: Subject;
  private readonly settings: FuzzSettings;
  private readonly brief: Brief;
  private readonly lanes: readonly Lane[];
  private readonly verified = new Map<RankedFinding, Verified>();
  private heardOfProbes = false;
  private hasAnnounced = false;

  constructor(subject: Subject, settings: FuzzSettings, brief: Brief) {
    this.subject = subject;
    this.settings = settings;
    this.brief = brief;
    this.lanes = lanesFor(subject, jobsFor(settings), settings.signal);
  }

  async run(
    campaign: Campaign,
    { schedule, deadline }: Timetable,
  ): Promise<{ searched: Searched; verified: Verified[] }> {
    const { subject, lanes } = this;
    const { shard, signal, onProgress } = this.settings;
    const { name } = subject.connection.info;
    const searched = await search(campaign, lanes, schedule, {
      deadline,
      signal,
      onProgress: ({ tally, findings }) =>
        onProgress?.(`${name}: ${effortIn(tally, EVERYWHERE).cases} cases, ${findings.size} claims broken`),
      onFailure: (harvest, lane) => this.onFailure(campaign, harvest, lane),
    });
    const { fatality } = subject.profile;
    if (fatality && !this.heardOfProbes) {
      this.heardOfProbes = true;
      keepBest(searched.findings, { ...fatality, rank: rankOf(campaign.demands, fatality, 0, true), earlier: [] });
      if (fatality.violation.crash?.kind === "hang") searched.tally.silences++;
    }
    // Before shrinking, which restarts the processes.
    this.neverRan ??= shard ? undefined : await subject.connection.host?.neverRan();
    const findings = campaign.claims.flatMap(({ id }) => searched.findings.get(id) ?? []);
    onProgress?.(`${name}: shrinking ${findings.length} counterexamples`);
    const verified = await this.verify(campaign, lanes, findings);
    this.announce(campaign, searched.tally, verified);
    return { searched, verified };
  }

  /** A search that ends here has every lane free for this. */
  private async onFailure(campaign: Campaign, { findings, tally, restartCost }: Harvest, lane: Lane): Promise<void> {
    if (campaign.bail || restartCost >= RESTART_BUDGET || !this.settings.onCounterexample) return;
    const deciding = campaign.claims.flatMap(({ id }) => (campaign.demands[id] && findings.get(id)) ?? []);
    this.announce(campaign, tally, await this.verify(campaign, [lane], deciding));
  }

  private async verify(campaign: Campaign, lanes: readonly Lane[], findings: RankedFinding[]): Promise<Verified[]> {
    const fresh = findings.filter((finding) => !this.verified.has(finding));
    const verified = await verifiedFindings(campaign, lanes, fresh, this.settings.signal);
    fresh.forEach((finding, k) => this.verified.set(finding, verified[k]));
    return findings.flatMap((finding) => this.verified.get(finding) ?? []);
  }

  private announce({ claims }: Campaign, tally: Tally, verified: readonly Verified[]): void {
    const { onCounterexample } = this.settings;
    if (this.hasAnnounced || !onCounterexample) return;
    const soFar = conclude({
      ...searchDraft({ brief: this.brief, tally, verified, notes: [] }, claims),
      partial: true,
    });
    this.hasAnnounced = soFar.verdict === "fail";
    if (this.hasAnnounced) onCounterexample(soFar);
  }

  /** A claim that does not decide is told in one line, so its finding is not shrunk. */
  async withUnusualInput(campaign: Campaign, { tally }: Searched, verified: readonly Verified[]): Promise<Verified[]> {
    const { subject, lanes } = this;
    const { shard, signal } = this.settings;
    if (signal?.aborted || subject.profile.isUnread || (shard && shard.index > 1)) return [...verified];
    const findings = [...(await tryUnusualInput(subject, campaign, tally)).values()];
    const decides = ({ claim }: RankedFinding) => campaign.demands[claim] !== undefined;
    const surveyed = findings
      .filter((finding) => !decides(finding))
      .map((finding) => ({
        claim: finding.claim,
        rank: finding.rank,
        counterexample: toCounterexample(finding, campaign, "alone"),
      }));
    return [...verified, ...surveyed, ...(await this.verify(campaign, lanes, findings.filter(decides)))];
  }

  /** A trivial finding must not hide a gross one, even when it ended the search. */
  async lookForPlain(
    campaign: Campaign,
    first: Searched,
    verified: readonly Verified[],
    binding: boolean,
  ): Promise<Verified[]> {
    const { space, demands } = campaign;
    const open = verified.filter(({ claim, counterexample }) => demands[claim] && counterexample.level !== "plain");
    const stoppedByFinding = first.endedBy === "bail" || first.endedBy === "restarts";
    if (!stoppedByFinding || open.length === 0 || !space.hasPlain || this.settings.shard) return [...verified];
    const plainSpace = { ...space, domain: "plain" as const, maxSamples: Math.min(space.maxSamples, PLAIN_SAMPLES) };
    const plain = { ...campaign, space: plainSpace, runs: PLAIN_RUNS, bail: true };
    const second = await this.run(plain, fixedTimetable(this.subject, plain, binding ? Infinity : PLAIN_SECONDS));
    addTally(first.tally, second.searched.tally);
    const weight = ({ claim, counterexample }: Verified) => gravity(demands, claim, counterexample);
    return bestOfEachClaim([...verified, ...second.verified], weight);
  }
}

/** A search, up to its verdict. */
export async function searchSubject(given: Subject, settings: FuzzSettings): Promise<FuzzDraft> {
  const subject = await withResemblance(given, settings);
  const { shard, signal } = settings;
  if (shard && (settings.time || settings.bail || settings.exhaustive))
    throw new UsageError("--shard needs a fixed set of cases, so it does not go with --time, --bail or --exhaustive.");
  const campaign = campaignFor(subject, settings);
  const budget = budgetOf(campaign, settings);
  const brief = briefOf(subject, campaign, budget);
  const fuzzing = new Fuzzing(subject, settings, brief);
  const timetable = timetableFor(subject, campaign, settings, jobsFor(settings));
  const first = await fuzzing.run(campaign, timetable);
  const { searched } = first;
  if (subject.profile.lostDigits && settings.domain !== "plain")
    searched.tally.complaint ??= `${describeLostDigits(subject.profile.lostDigits)}\nOnly plain cases were tried. With --domain plain, that is enough for a pass.`;
  const verified = await fuzzing.lookForPlain(campaign, searched, first.verified, budget.binding);
  const record = {
    brief,
    tally: searched.tally,
    verified: await fuzzing.withUnusualInput(campaign, searched, verified),
    notes: [...searchNotes(searched, timetable, settings), ...loadingNotes(subject)],
  };
  const draft = searchDraft(record, campaign.claims);
  return {
    ...draft,
    readBy: subject.words.readBy,
    protection: subject.connection.host?.protection,
    error: searched.error?.message ?? draft.error,
    interrupted: signal?.aborted || undefined,
    neverRan: fuzzing.neverRan?.length ? fuzzing.neverRan : undefined,
    ...(campaign.exhaustive && describeEnumeration(campaign.exhaustive, searched)),
    ...(shard && {
      partial: true,
      budget: budgetOfShard(campaign, shard),
      shard: { format: SHARD_FORMAT, ...shard, ...record },
    }),
  };
}
