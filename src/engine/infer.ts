import type { Space } from "../../fuzz/space.ts";
import { followsNsga2, isFollowsClaim } from "../../spec/claims/follows.ts";
import { expandClaims } from "../../results/demands.ts";
import { type Kind, kindOf, kindOfFunction } from "../learn/kinds.ts";
import { isFunction } from "../../calling/shapes.ts";
import { resemblanceOf } from "../diagnosis/resemblance.ts";
import { withDigitsChecked } from "../learn/digits.ts";
import { type Observed, observeHabits } from "../learn/habits.ts";
import { learn, probingSpace } from "../learn/learn.ts";
import { withLimits } from "../learn/limits.ts";
import { promisedAlgorithm } from "../learn/promises.ts";
import type { LearnSettings } from "../learn/read.ts";
import type { Subject } from "../subjects/subject.ts";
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
  return {
    ...subject,
    claims: [...claims, ...plainClaims.map((name) => name.replace(/@|$/, `@${level}$&`))],
    readAs: [
      ...(subject.readAs ?? []),
      ...lines,
      `judged on ${judged} (inferred; --claim, --sense and --as change that)`,
    ],
  };
}

/** Tries a subject with a capacity against the algorithms, if a `follows-` claim may be judged. */
export async function withResemblance(subject: Subject, settings: LearnSettings): Promise<Subject> {
  const claims = settings.claims ?? subject.claims;
  const isWanted = expandClaims(claims).some(isFollowsClaim) || (!settings.claims && !subject.builtin);
  if (!isWanted || subject.resemblance || subject.fatality || settings.constraints) return subject;
  const space = { ...spaceOf(subject, settings), ...(settings.capacity && { capacities: [settings.capacity] }) };
  return space.capacities ? { ...subject, resemblance: await resemblanceOf(subject.drivers[0], space) } : subject;
}

export function spaceOf(subject: Subject, settings: LearnSettings): Space {
  return probingSpace(
    subject,
    { ...settings, sense: settings.sense ?? subject.pattern },
    settings.claims ?? subject.claims,
  );
}

/** Its name or its docstring may promise an algorithm. Nobody means to keep the most crowded points, whatever the name. */
function withPromise(kind: Kind, { host, resemblance, shape }: Subject, { batch = 1 }: LearnSettings): Kind {
  if (!resemblance?.isJudgeable || (batch > 1 && !isFunction(shape))) return kind;
  const promised = resemblance.reversesCrowding ? followsNsga2.id : host && promisedAlgorithm(host.outline);
  return promised ? { ...kind, plainClaims: [...kind.plainClaims, promised] } : kind;
}

async function withInferredClaims(subject: Subject, settings: LearnSettings): Promise<Subject> {
  const space = spaceOf(subject, settings);
  if (isFunction(subject.shape))
    return withKind(
      subject,
      withPromise(
        kindOfFunction(subject.shape, space.epsilonKinds.length > 0, subject.hasTolerance),
        subject,
        settings,
      ),
      space,
    );
  const observed = await observeHabits(subject.drivers[0], space, subject.fatality);
  const kind = withPromise(kindOf(observed), subject, settings);
  const { reach, epsilonKinds, fatality } = observed;
  const widestFront = reach && Math.floor(SHARE_OF_REACH * reach);
  const assumes = { ...subject.assumes, ...(epsilonKinds.length > 0 && { epsilonKinds }) };
  return withKind({ ...subject, assumes, widestFront, fatality }, kind, space, [
    subject.fatality
      ? "it declares no claims, and it crashed before we could see how it behaves"
      : `it declares no claims, and behaves as ${describeKind(kind.name, observed)}`,
    ...(widestFront ? [`it is slow, so fronts stay below about ${widestFront}, where it was seen to have room`] : []),
  ]);
}

/** The subject as it is to be judged: read, and with the claims of its kind if it is given none. */
export async function prepared(given: Subject, settings: LearnSettings, regression = false): Promise<Subject> {
  const read = await learn(given, settings, regression);
  acceptsPins(read, settings);
  const checked = read.mayLoseDigits
    ? await withDigitsChecked(read, probingSpace(read, settings, settings.claims))
    : read;
  const adapts = !regression && !settings.claims && checked.claims.length === 0 && !given.info.reading;
  const subject = await withResemblance(
    adapts ? await withLimits(checked, spaceOf(checked, settings)) : checked,
    settings,
  );
  return settings.claims || subject.claims.length > 0 ? subject : withInferredClaims(subject, settings);
}
