import { isFunction, isOptimiser } from "../../calling/shapes.ts";
import type { Space } from "../../fuzz/space.ts";
import { expandClaims } from "../../results/demands.ts";
import { followsNsga2, isFollowsClaim } from "../../spec/claims/follows.ts";
import { resemblanceOf } from "../diagnosis/resemblance.ts";
import { withDigitsChecked } from "../infer/digits.ts";
import { type Observed, observeHabits } from "../infer/habits.ts";
import { type Kind, kindOf, kindOfFunction } from "../infer/kinds.ts";
import { withLimits } from "../infer/limits.ts";
import type { LearnSettings } from "../learn/hypothesis.ts";
import { learn } from "../learn/learn.ts";
import { promisedAlgorithm } from "../hints/promises.ts";
import { probingSpace } from "../subjects/easy.ts";
import { type Subject, subjectOf, withLearned } from "../subjects/subject.ts";
import { acceptsPins } from "./fit.ts";

/** The search adds samples to a front that it has built, so it builds to less than was seen to fit. */
const SHARE_OF_REACH = 0.6;

function describeKind(name: string, { epsilon, capacity, limit }: Observed): string {
  const own = [
    epsilon === "built in" && "an ε of its own",
    capacity === "built in" && limit !== undefined && `room for ${limit}`,
  ].filter(Boolean);
  return `${/^[aeε]/.test(name) ? "an" : "a"} ${name}${own.length > 0 ? ` with ${own.join(" and ")}` : ""}`;
}

/** Where the pins allow no plain case, ordinary ones have to decide. */
function withKind(
  subject: Subject,
  { claims, plainClaims }: Kind,
  space: Space,
  lines: readonly string[] = [],
): Subject {
  const level = space.hasPlain ? "plain" : "ordinary";
  const bare = (names: readonly string[]) => names.map((name) => name.split("@")[0]).join(", ");
  const judged = [plainClaims.length > 0 && `${bare(plainClaims)} in ${level} cases`, bare(claims)]
    .filter(Boolean)
    .join(", and on ");
  const all = [...claims, ...plainClaims.map((name) => name.replace(/@|$/, `@${level}$&`))];
  return withLearned(
    subject,
    { claims: all },
    ...lines,
    `judged on ${judged} (inferred; --claim, --sense and --as change that)`,
  );
}

/** Tries a subject with a capacity against the algorithms, if a `follows-` claim may be judged. */
export async function withResemblance(subject: Subject, settings: LearnSettings): Promise<Subject> {
  const claims = settings.claims ?? subject.profile.claims;
  const isWanted = expandClaims(claims).some(isFollowsClaim) || (!settings.claims && !subject.connection.builtin);
  if (
    !isWanted ||
    isOptimiser(subject.profile.shape) ||
    subject.profile.resemblance ||
    subject.profile.fatality ||
    settings.constraints
  )
    return subject;
  const space = { ...spaceOf(subject, settings), ...(settings.capacity && { capacities: [settings.capacity] }) };
  return space.capacities
    ? withLearned(subject, { resemblance: await resemblanceOf(subject.drivers[0], space) })
    : subject;
}

export function spaceOf(subject: Subject, settings: LearnSettings): Space {
  return probingSpace(
    subject.profile,
    { ...settings, sense: settings.sense ?? subject.profile.pattern },
    settings.claims ?? subject.profile.claims,
  );
}

/** Its name or its docstring may promise an algorithm. Nobody means to keep the most crowded points, whatever the name. */
function withPromise(
  kind: Kind,
  { connection: { host }, profile: { resemblance, shape } }: Subject,
  { batch = 1 }: LearnSettings,
): Kind {
  if (!resemblance?.isJudgeable || (batch > 1 && !isFunction(shape))) return kind;
  const promised = resemblance.reversesCrowding ? followsNsga2.id : host && promisedAlgorithm(host.outline);
  return promised ? { ...kind, plainClaims: [...kind.plainClaims, promised] } : kind;
}

async function withInferredClaims(subject: Subject, settings: LearnSettings): Promise<Subject> {
  const space = spaceOf(subject, settings);
  if (isFunction(subject.profile.shape))
    return withKind(
      subject,
      withPromise(
        kindOfFunction(subject.profile.shape, space.epsilonKinds.length > 0, subject.profile.hasTolerance),
        subject,
        settings,
      ),
      space,
    );
  const observed = await observeHabits(subject.drivers[0], space, subject.profile.fatality);
  const kind = withPromise(kindOf(observed), subject, settings);
  const { reach, epsilonKinds, fatality } = observed;
  const widestFront = reach && Math.floor(SHARE_OF_REACH * reach);
  const assumes = { ...subject.profile.assumes, ...(epsilonKinds.length > 0 && { epsilonKinds }) };
  return withKind(withLearned(subject, { assumes, widestFront, fatality }), kind, space, [
    subject.profile.fatality
      ? "it declares no claims, and it crashed before we could see how it behaves"
      : `it declares no claims, and behaves as ${describeKind(kind.name, observed)}`,
    ...(widestFront ? [`it is slow, so fronts stay below about ${widestFront}, where it was seen to have room`] : []),
  ]);
}

/** The subject as it is to be judged: read, and with the claims of its kind if it is given none. */
export async function prepared(given: Subject, settings: LearnSettings, regression = false): Promise<Subject> {
  const { connection } = given;
  const read = subjectOf(connection, await learn(connection, settings, regression));
  acceptsPins(read, settings);
  if (isOptimiser(read.profile.shape)) return read;
  const checked = await withDigitsChecked(read, probingSpace(read.profile, settings, settings.claims));
  const { claims, reading } = connection.declared;
  const adapts = !regression && !settings.claims && claims.length === 0 && !reading;
  const subject = await withResemblance(
    adapts ? await withLimits(checked, spaceOf(checked, settings)) : checked,
    settings,
  );
  return settings.claims || subject.profile.claims.length > 0 ? subject : withInferredClaims(subject, settings);
}
