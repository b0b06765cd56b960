import { UsageError } from "../../base/errors.ts";
import { isFunction, isOptimiser } from "../../calling/shapes.ts";
import type { Campaign, Shard } from "../../fuzz/campaign.ts";
import { enumerationFor, sequencesUpTo } from "../../fuzz/exhaustive.ts";
import { pinsOf } from "../../fuzz/pins.ts";
import { spaceFor } from "../../fuzz/space.ts";
import { appliesTo, expandClaims, liveDemandsOf, surveyedClaims } from "../../results/demands.ts";
import type { Result } from "../../results/result.ts";
import type { Variants } from "../../spec/case.ts";
import { claimById, claimsById } from "../../spec/claims.ts";
import { FOLLOWS } from "../../spec/claims/follows.ts";
import { UNUSUAL_INPUT } from "../../spec/claims/unusual-input.ts";
import { DEFAULT_TOLERANCE } from "../../spec/epsilon.ts";
import type { LearnSettings } from "../learn/hypothesis.ts";
import type { OpenOptions } from "../subjects/process-subject.ts";
import type { Subject } from "../subjects/subject.ts";
import { DEFAULT_RUNS, DEFAULT_SHRINK_SECONDS } from "./defaults.ts";
import { acceptsPins, checkNeeds, ownClaims } from "./fit.ts";

export interface FuzzSettings extends LearnSettings, OpenOptions {
  /** Claims that are known to fail. */
  readonly expected?: readonly string[];
  /** The variants of its algorithm that it is held to. Otherwise the one that it fits is found by trying. */
  readonly variant?: readonly string[];
  readonly seed?: number;
  readonly runs?: number;
  /** Seconds. */
  readonly time?: number;
  readonly bail?: boolean;
  /** The claims that do not decide will be shown too. */
  readonly verbose?: boolean;
  readonly tolerance?: number;
  readonly shrinkTime?: number;
  readonly jobs?: number;
  readonly exhaustive?: boolean;
  readonly grid?: number;
  readonly length?: number;
  readonly shard?: Shard;
  /** False keeps to the claims that decide. */
  readonly surveys?: boolean;
  /** Nothing that it learns may hide a change in the subject. */
  readonly regression?: boolean;
  readonly onProgress?: (text: string) => void;
  /** Told how the subject was read, before the search begins. */
  readonly onRead?: (subject: Subject) => void;
  /** Told of the first counterexample as soon as it is shrunk. The result is that of the search so far. */
  readonly onCounterexample?: (soFar: Result) => void;
}

function variantsOf(
  { profile: { resemblance } }: Subject,
  ids: readonly string[],
  { variant }: FuzzSettings,
): Variants {
  return Object.fromEntries(ids.map((id) => [id, variant ?? resemblance?.variants[id]]));
}

/** The claims that are asked for decide. If none is, the subject's own do, and the rest are surveyed. */
export function campaignFor(subject: Subject, settings: FuzzSettings): Campaign {
  const { seed = 1, tolerance = DEFAULT_TOLERANCE } = settings;
  const demands = liveDemandsOf(settings.claims ?? ownClaims(subject.profile, settings));
  checkNeeds(subject, demands, settings);
  if (isOptimiser(subject.profile.shape) && (settings.exhaustive || settings.batch))
    throw new UsageError("An optimiser chooses its own steps, so it does not go with --exhaustive or --batch.");
  const deciding = Object.keys(demands);
  const setting = deciding.map((id) => claimById(id).setting).find(Boolean);
  const pins = {
    ...pinsOf(settings),
    ...(subject.profile.lostDigits && { domain: "plain" as const }),
    epsilonKind: settings.epsilonKind ?? setting?.epsilonKind,
    sense: settings.sense ?? setting?.sense ?? subject.profile.pattern,
  };
  const whole = spaceFor(
    acceptsPins(subject, pins),
    pins,
    [...deciding, ...subject.profile.claims],
    subject.profile.shape,
  );
  const surveys = !settings.claims && settings.surveys !== false && !subject.profile.isUnread;
  const algorithms = FOLLOWS.map(({ id }) => id).filter(
    (id) => demands[id] ?? (surveys && subject.profile.resemblance?.isJudgeable),
  );
  const follows =
    algorithms.length > 0
      ? { isArchive: !isFunction(subject.profile.shape), variants: variantsOf(subject, algorithms, settings) }
      : undefined;
  const space = {
    ...whole,
    widestFront: subject.profile.widestFront ?? whole.widestFront,
    follows,
    meaning: subject.profile.meaning,
    pace: subject.profile.reading?.limits?.pace,
  };
  const has = {
    epsilon: space.epsilonKinds.length > 0,
    capacity: space.capacities !== null,
    constraints: settings.constraints,
  };
  const exhaustive = settings.exhaustive ? enumerationFor(space, seed, settings.grid, settings.length) : undefined;
  // An adapter that somebody wrote may never have been meant to read NaN, so it gets that only on request.
  const unusual =
    surveys && subject.connection.host && !settings.constraints
      ? UNUSUAL_INPUT.filter((claim) => appliesTo(claim, space.shape)).map(({ id }) => id)
      : [];
  const surveyed = surveys ? surveyedClaims(has, subject.profile.shape) : [];
  const wished = subject.profile.isUnread
    ? 0
    : (settings.runs ?? (exhaustive || settings.time ? Infinity : DEFAULT_RUNS));
  return {
    space,
    claims: claimsById(expandClaims([...deciding, ...algorithms, ...surveyed, ...unusual])),
    demands,
    expected: settings.expected ?? [],
    tolerance,
    seed,
    runs: exhaustive ? Math.min(wished, sequencesUpTo(exhaustive, exhaustive.length)) : wished,
    bail: settings.bail ?? (isOptimiser(space.shape) && !settings.runs && !settings.shard),
    shrinkSeconds: settings.shrinkTime ?? DEFAULT_SHRINK_SECONDS,
    isBrisk: !settings.runs && !settings.shard && !settings.verbose && !exhaustive,
    exhaustive,
  };
}
