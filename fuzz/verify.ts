import { SetupError } from "../base/errors.ts";
import { toJson } from "../base/json.ts";
import type { Counterexample } from "../results/result.ts";
import type { Case } from "../spec/case.ts";
import type { Claim } from "../spec/claim.ts";
import { claimAmong } from "../spec/claims.ts";
import { confirm } from "../spec/confirm.ts";
import { levelOf } from "../spec/level.ts";
import { type Attempt, attempt } from "./attempt.ts";
import type { Campaign } from "./campaign.ts";
import type { Driver } from "./driver.ts";
import type { Finding } from "./run.ts";
import { shrink, type ShrinkSettings, type Shrunk } from "./shrink/shrinker.ts";

/** Has the plain definition judge what was observed. If it disagrees with the oracle, the fault is ours. */
export function toCounterexample(
  { claim: id, case: found, trace, violation }: Finding,
  { claims, tolerance }: Pick<Campaign, "claims" | "tolerance">,
  repeats: Counterexample["repeats"],
  notes: readonly string[] = [],
): Counterexample {
  const claim = claimAmong(claims, id);
  // A cycle was judged by the definition in the first place, on many more turns than are kept. So was unusual input.
  const confirmed = found.cycle || claim.manner ? violation : confirm(claim, found, trace, tolerance, violation.crash);
  if (!confirmed) throw new Error(`The ${id} oracle and its definition disagree on ${toJson(found).slice(0, 2000)}`);
  return { ...found, level: levelOf(found), violation: confirmed, trace, repeats, ...(notes.length > 0 && { notes }) };
}

const NOTES = {
  leak: "It fails only after the earlier case has run in the same process. So state leaks from one archive to the next.",
  randomised:
    "The archive is randomised. This cycle repeated with this seed and for this many turns, but it may end later by chance.",
  untried: "The run ended before this was fully shrunk and tried again.",
  unrepeated:
    "This happened as shown, but did not repeat in a fresh instance. The archive may use random numbers that ignore the seed, or it may keep state between cases.",
};

export interface Suspect {
  /** As the search saw it. */
  readonly finding: Finding;
  /** Some of the cases that its process had run before it. */
  readonly earlier: readonly Case[];
  readonly shrunk: Shrunk;
  /** Its first try may share a new process with others of its kind, since starting one is dear. */
  readonly isHurried?: boolean;
}

/** Tries shrunk findings in fresh instances, and works out what one needs if that is not enough. */
export class Verifier {
  private readonly settings: ShrinkSettings;
  private readonly signal: AbortSignal | undefined;
  /** One fault often breaks several claims on one case, and a new process is dear. */
  private readonly firstTries = new Map<string, Promise<Attempt>>();
  private readonly restarted = new Set<Driver>();

  constructor(settings: ShrinkSettings, signal?: AbortSignal) {
    this.settings = settings;
    this.signal = signal;
  }

  async verify(suspect: Suspect, driver: Driver): Promise<Counterexample> {
    const { settings } = this;
    try {
      const repeated = await this.repeat(suspect, driver);
      if (repeated) return await this.report(repeated, driver);
      // Shrinking takes a short silence for a hang, so only the finding itself is known to have been one.
      const seen = suspect.finding.violation.crash?.kind === "hang" ? suspect.finding : suspect.shrunk.finding;
      if (!this.signal?.aborted) return toCounterexample(seen, settings, "no", [NOTES.unrepeated]);
    } catch (error) {
      // The violation has been seen; that the adapter does not start again does not undo it.
      if (!(error instanceof SetupError)) throw error;
    }
    return toCounterexample(suspect.shrunk.finding, settings, "untried", [NOTES.untried]);
  }

  private afresh(driver: Driver, candidate: Case, claims: readonly Claim[], mayShare = false): Promise<Attempt> {
    if (!mayShare || !this.restarted.has(driver)) driver.stop();
    this.restarted.add(driver);
    driver.patience = "full";
    const halt = () => (this.signal?.aborted ? "now" : undefined);
    return attempt(driver, candidate, claims, { tolerance: this.settings.tolerance, halt });
  }

  private async repeat({ finding, earlier, shrunk, isHurried }: Suspect, driver: Driver): Promise<Shrunk | undefined> {
    const { claim } = finding;
    const key = toJson([shrunk.finding.case, isHurried]);
    const firstTry =
      this.firstTries.get(key) ?? this.afresh(driver, shrunk.finding.case, this.settings.claims, isHurried);
    this.firstTries.set(key, firstTry);
    const again = (await firstTry).found(claim);
    if (again) return { ...shrunk, finding: again };

    const find = async (candidate: Case) =>
      (await this.afresh(driver, candidate, [claimAmong(this.settings.claims, claim)])).found(claim);
    const dear = finding.violation.crash?.kind === "hang" || finding.case.cycle !== undefined;
    const leaks = driver.isolated && !dear ? [earlier.slice(-1), [finding.case], earlier] : [];
    const afterLeaks = leaks.filter((before) => before.length > 0).map((before) => ({ ...finding.case, before }));
    for (const start of [finding.case, ...afterLeaks]) {
      // Twice, so that an archive that fails by chance is not taken for one that leaks.
      const found = (await find(start)) && (await find(start));
      if (!found) continue;
      if (dear) return { finding: found, timedOut: false };
      const isolated = await shrink(this.settings, found, driver, { isolate: true, signal: this.signal });
      const last = await find(isolated.finding.case);
      if (last) return { ...isolated, finding: last };
    }
    return undefined;
  }

  private async report({ finding, timedOut, seconds }: Shrunk, driver: Driver): Promise<Counterexample> {
    const { shrinkSeconds } = this.settings;
    const { before, cycle } = finding.case;
    const notes = [
      timedOut &&
        `Shrinking stopped at its time cap of ${seconds ?? shrinkSeconds} s (--shrink-time), so a smaller case may exist.`,
      before && NOTES.leak,
      cycle && (await this.dependsOnSeed(driver, finding)) && NOTES.randomised,
    ].filter((note) => typeof note === "string");
    return toCounterexample(finding, this.settings, before ? "after earlier cases" : "alone", notes);
  }

  /** Whether another seed makes the archive act otherwise on the same cycle. */
  private async dependsOnSeed(driver: Driver, { claim, case: given, trace }: Finding): Promise<boolean> {
    const reseeded = { ...given, config: { ...given.config, seed: given.config.seed + 1 } };
    const other = await attempt(driver, reseeded, [claimAmong(this.settings.claims, claim)], this.settings);
    return toJson(other.found(claim)?.trace) !== toJson(trace);
  }
}
