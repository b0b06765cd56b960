import { SetupError } from "../../base/errors.ts";
import { attempt } from "../../fuzz/attempt.ts";
import type { Campaign } from "../../fuzz/campaign.ts";
import type { Verified } from "../../fuzz/evidence.ts";
import { gravity, type RankedFinding, ranksBefore } from "../../fuzz/rank.ts";
import type { Lane } from "../../fuzz/search.ts";
import { LONG_CASE } from "../../fuzz/shrink/pass.ts";
import type { Shrunk } from "../../fuzz/shrink/shrinker.ts";
import { toCounterexample, Verifier } from "../../fuzz/verify.ts";
import { sampleCount } from "../../spec/case.ts";
import { claimAmong } from "../../spec/claims.ts";
import { noDeterioration } from "../../spec/claims/no-deterioration.ts";
import { shareOut } from "./share-out.ts";

/** A claim that does not decide gets less of the user's time. */
const SURVEY_SHRINK_SECONDS = { usual: 4, brisk: 0.25 };
const UNSHRUNK = "This claim does not change the exit code, so with --bail its counterexample was not shrunk.";

/** Deterioration is what users come to see, even where nothing forbids it. */
function isHurried({ demands, isBrisk }: Campaign, claim: string): boolean {
  return isBrisk === true && !demands[claim] && claim !== noDeterioration.id;
}

function secondsFor(campaign: Campaign, claim: string): number {
  const { demands, shrinkSeconds } = campaign;
  if (demands[claim]) return shrinkSeconds;
  return Math.min(shrinkSeconds, SURVEY_SHRINK_SECONDS[isHurried(campaign, claim) ? "brisk" : "usual"]);
}

class Shrinking {
  readonly done = new Map<string, Shrunk>();
  private readonly campaign: Campaign;
  private readonly signal: AbortSignal | undefined;

  constructor(campaign: Campaign, signal: AbortSignal | undefined) {
    this.campaign = campaign;
    this.signal = signal;
  }

  async shrink(lane: Lane, finding: RankedFinding): Promise<Shrunk> {
    const { campaign, signal } = this;
    const { exhaustive } = campaign;
    const asFound = { finding, timedOut: false };
    const seconds = secondsFor(campaign, finding.claim);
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
  async borrow({ driver }: Lane, { claim, case: found }: RankedFinding, causes: readonly Shrunk[]): Promise<boolean> {
    const { campaign } = this;
    for (const cause of causes) {
      const tried = await attempt(driver, cause.finding.case, [claimAmong(campaign.claims, claim)], campaign).catch(
        (error: unknown) => {
          if (!(error instanceof SetupError)) throw error;
        },
      );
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
  campaign: Campaign,
  lanes: readonly Lane[],
  findings: readonly RankedFinding[],
  signal?: AbortSignal,
): Promise<Verified[]> {
  const { demands, bail } = campaign;
  const decides = ({ claim }: RankedFinding) => demands[claim] !== undefined;
  const isLong = (finding: RankedFinding) => sampleCount(finding.case.steps) > LONG_CASE;
  const worthIt = bail && findings.some(decides) ? findings.filter(decides) : findings;
  const shrinking = new Shrinking(campaign, signal);
  await shareOut(
    lanes,
    worthIt.filter((finding) => !isLong(finding)),
    (lane, finding) => shrinking.shrink(lane, finding),
  );
  // In one order on any number of cores.
  const causes: Shrunk[] = [];
  for (const finding of worthIt.filter(isLong).toSorted((a, b) => Number(decides(b)) - Number(decides(a))))
    if (!(await shrinking.borrow(lanes[0], finding, causes))) causes.push(await shrinking.shrink(lanes[0], finding));

  const verifier = new Verifier(campaign, signal);
  const drivers = [...new Set(lanes.map(({ driver }) => driver))];
  return shareOut(drivers, findings, async (driver, finding) => {
    const { claim, rank, earlier } = finding;
    const shrunk = shrinking.done.get(claim);
    const counterexample = shrunk
      ? await verifier.verify({ finding, earlier, shrunk, isHurried: isHurried(campaign, claim) }, driver)
      : toCounterexample(finding, campaign, "untried", [UNSHRUNK]);
    return { claim, rank, counterexample };
  });
}
