// Hands a case over with no points, or with points that are all NaN, and compares the answers. The oracles never see those.
import { ProtocolError } from "../base/errors.ts";
import { Monitor } from "../oracles/monitor.ts";
import { crashOf } from "../results/ending.ts";
import type { Case, Config, Step, Value } from "../spec/case.ts";
import type { Claim, Crash } from "../spec/claim.ts";
import { isYes, isYesOrNo, YES_FOR_FIRST } from "../spec/claims/dominance.ts";
import { UNUSUAL_INPUT } from "../spec/claims/unusual-input.ts";
import { showValue } from "../spec/mismatch.ts";
import { distinct } from "../spec/pool.ts";
import { showVector, type Vector } from "../spec/vector.ts";
import type { Driver } from "./driver.ts";
import type { Finding } from "./run.ts";

interface Outcome extends Value {
  readonly members: readonly Vector[];
  readonly crash?: Crash;
  /** Its answer has something in it that is no sample, or could not be read. */
  readonly isOdd: boolean;
}

const isReal = (sample: Vector) => !Number.isNaN(sample[0]);

async function outcomeOf(driver: Driver, config: Config, given: Step): Promise<Outcome> {
  const monitor = new Monitor(config, [], { tolerance: 0 });
  let value: Value = {};
  let isOdd = false;
  driver.reset(config);
  try {
    const ending = await driver.feed([given], (reply) => {
      if ("value" in reply) ({ value } = reply);
      else if (!("generations" in reply)) isOdd = monitor.observe(reply).stray !== undefined;
    });
    const crash = ending && crashOf(ending);
    return { ...value, members: monitor.members(), crash, isOdd: isOdd || ending?.as === "inconclusive" };
  } catch (error) {
    if (!(error instanceof ProtocolError)) throw error;
    return { members: [], isOdd: true };
  }
}

function describeCrash({ kind, message }: Crash): string {
  return kind === "hang"
    ? "it hangs"
    : `it ${kind === "exit" ? "exits" : "raises an error"} (${message.split("\n")[0]})`;
}

/** What it said about the real points among these, in words. Equal answers give equal words. */
function describeAnswer({ members, placings, numbers, isOdd }: Outcome, given: Step): string {
  const list = (points: readonly Vector[]) => points.map(showVector).toSorted().join(" ") || "none of them";
  if (isOdd) return "gives an answer that cannot be read";
  if (numbers) {
    const own = numbers.length === given.length ? numbers.filter((_, k) => isReal(given[k])) : numbers;
    return `gives ${own.map(showValue).join(", ")}`;
  }
  if (!placings) return `keeps ${list(distinct(members))}`;
  const real = placings.filter(([position]) => given[position] && isReal(given[position]));
  const fronts = [...new Set(real.map(([, front]) => front))].toSorted((a, b) => a - b);
  const listed = fronts.map((front) => list(real.filter(([, its]) => its === front).map(([at]) => given[at])));
  return `gives the fronts ${listed.join(" | ") || "none"}`;
}

async function faultWithEmpty(driver: Driver, config: Config): Promise<string | undefined> {
  const { crash, refusal, members, placings = [], numbers = [] } = await outcomeOf(driver, config, []);
  if (crash) return `Given no points, ${describeCrash(crash)}.`;
  if (refusal !== undefined) return `Given no points, it raises an error (${refusal}).`;
  // No points dominate no volume. Their distance to a reference set has no definition.
  const isEmpty =
    members.length + placings.length === 0 && (config.meaning?.indicator !== "hypervolume" || !numbers[0]);
  return isEmpty ? undefined : "Given no points, its answer is not empty.";
}

/** A predicate has no other points to speak of. It is misled if it lets NaN win. */
async function faultOfPredicate(
  driver: Driver,
  config: Config,
  [point]: Step,
  nan: Vector,
): Promise<string | undefined> {
  const codes = config.meaning?.codes ?? YES_FOR_FIRST;
  for (const [given, wins] of [
    [[nan, point], codes.first],
    [[point, nan], codes.second],
  ] as const) {
    const { code } = await outcomeOf(driver, config, given);
    const nanWins =
      code !== undefined && (isYesOrNo(codes) ? wins !== codes.neither && isYes(code) === isYes(wins) : code === wins);
    if (nanWins) return `It says that ${showVector(nan)} dominates ${showVector(point)}.`;
  }
  return undefined;
}

async function faultWithNaN(driver: Driver, config: Config, given: Step): Promise<string | undefined> {
  const nan = given[0].map((_, i) => (i < config.objectives ? NaN : 0));
  const usual = await outcomeOf(driver, { ...config, manner: undefined }, given);
  if (usual.code !== undefined) return faultOfPredicate(driver, config, given, nan);
  if (usual.crash ?? usual.refusal) return undefined;
  for (const place of new Set([0, given.length, given.length >> 1])) {
    const spoilt = given.toSpliced(place, 0, nan);
    const outcome = await outcomeOf(driver, config, spoilt);
    const opening = `With ${showVector(nan)} as point ${place + 1} of ${spoilt.length}`;
    if (outcome.crash?.kind === "exception" || outcome.refusal !== undefined) continue;
    if (outcome.crash) return `${opening}, ${describeCrash(outcome.crash)}.`;
    const [before, after] = [describeAnswer(usual, given), describeAnswer(outcome, spoilt)];
    if (before !== after) return `${opening}, it ${after}. Without that point, it ${before}.`;
  }
  return undefined;
}

/** For those of the claims that are about unusual input: how this case breaks them. */
export async function unusualFindings(driver: Driver, given: Case, claims: readonly Claim[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { id, manner } of UNUSUAL_INPUT.filter((claim) => claims.includes(claim))) {
    const config = { ...given.config, manner };
    const steps = manner === "empty" ? [] : given.steps;
    if (manner !== "empty" && steps.length === 0) continue;
    const says = await (steps.length > 0 ? faultWithNaN(driver, config, steps.flat()) : faultWithEmpty(driver, config));
    const violation = says && { step: steps.length, points: [], mismatch: { says } };
    if (violation) findings.push({ claim: id, case: { config: given.config, steps }, trace: [], violation });
  }
  return findings;
}
