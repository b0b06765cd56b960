import { attempt } from "../../fuzz/attempt.ts";
import type { Campaign } from "../../fuzz/campaign.ts";
import type { Verified } from "../../fuzz/evidence.ts";
import { gravity, type RankedFinding, ranksBefore } from "../../fuzz/rank.ts";
import type { Lane } from "../../fuzz/search.ts";
import { LONG_CASE } from "../../fuzz/shrink/pass.ts";
import type { Shrunk } from "../../fuzz/shrink/shrinker.ts";
import { toCounterexample, Verifier } from "../../fuzz/verify.ts";
import { sampleCount } from "../../spec/case.ts";
import { SetupError } from "../../spec/errors.ts";
import type { Subject } from "../subjects/subject.ts";
import { shareOut } from "./share-out.ts";

/** A claim that does not decide gets less of the user's time. */
const SURVEY_SHRINK_SECONDS = 4;
const UNSHRUNK = "It does not decide, so with --bail it was not shrunk.";

class Shrinking {
  readonly done = new Map<string, Shrunk>();
  private readonly subject: Subject;
  private readonly campaign: Campaign;
  private readonly signal: AbortSignal | undefined;

  constructor(subject: Subject, campaign: Campaign, signal: AbortSignal | undefined) {
    this.subject = subject;
    this.campaign = campaign;
    this.signal = signal;
  }

  async shrink(lane: Lane, finding: RankedFinding): Promise<Shrunk> {
    const { campaign, signal } = this;
    const { demands, exhaustive, shrinkSeconds } = campaign;
    const asFound = { finding, timedOut: false };
    const seconds = demands[finding.claim] ? shrinkSeconds : Math.min(shrinkSeconds, SURVEY_SHRINK_SECONDS);
    // An exhaustive search's finding is already the shortest in its scope, and should stay inside it.
    const shrinking =
      exhaustive || signal?.aborted
        ? Promise.resolve(asFound)
        : lane.shrink({ ...campaign, shrinkSeconds: seconds }, finding);
    const shrunk = await shrinking.catch((error: unknown) => {
      if (signal?.aborted) return asFound;
      throw error;
    });
    this.done.set(finding.claim, { ...shrunk, seconds });
    return shrunk;
  }

  /** One fault often breaks several claims, so what it has been shrunk to for one is tried on the next. */
  async borrow({ claim, case: found }: RankedFinding, causes: readonly Shrunk[]): Promise<boolean> {
    const { campaign, subject } = this;
    for (const cause of causes) {
      const tried = await attempt(subject.drivers[0], cause.finding.case, [claim], campaign).catch((error: unknown) => {
        if (!(error instanceof SetupError)) throw error;
      });
      const finding = tried?.found(claim);
      if (
        !finding ||
        ranksBefore(gravity(campaign.demands, claim, found), gravity(campaign.demands, claim, finding.case))
      )
        continue;
      this.done.set(claim, { ...cause, finding });
      return true;
    }
    return false;
  }
}

/** Shrinks the findings, and tries each again in a fresh instance. */
export async function verifiedFindings(
  subject: Subject,
  campaign: Campaign,
  lanes: readonly Lane[],
  findings: readonly RankedFinding[],
  signal?: AbortSignal,
): Promise<Verified[]> {
  const { demands, bail, tolerance } = campaign;
  const decides = ({ claim }: RankedFinding) => demands[claim] !== undefined;
  const isLong = (finding: RankedFinding) => sampleCount(finding.case.steps) > LONG_CASE;
  const worthIt = bail && findings.some(decides) ? findings.filter(decides) : findings;
  const shrinking = new Shrinking(subject, campaign, signal);
  await shareOut(
    lanes,
    worthIt.filter((finding) => !isLong(finding)),
    (lane, finding) => shrinking.shrink(lane, finding),
  );
  // In one order on any number of cores.
  const causes: Shrunk[] = [];
  for (const finding of worthIt.filter(isLong).toSorted((a, b) => Number(decides(b)) - Number(decides(a))))
    if (!(await shrinking.borrow(finding, causes))) causes.push(await shrinking.shrink(lanes[0], finding));

  const verifier = new Verifier(campaign, campaign.claims, signal);
  return shareOut(subject.drivers, findings, async (driver, finding) => {
    const { claim, rank, earlier } = finding;
    const shrunk = shrinking.done.get(claim);
    const counterexample = shrunk
      ? await verifier.verify({ finding, earlier, shrunk }, driver)
      : toCounterexample(finding, tolerance, "untried", [UNSHRUNK]);
    return { claim, rank, counterexample };
  });
}
