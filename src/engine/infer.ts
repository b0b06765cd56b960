import type { Space } from "../../fuzz/space.ts";
import { type Kind, kindOf, kindOfFunction } from "../../spec/kinds.ts";
import { isFunction } from "../../spec/shapes.ts";
import { withDigitsChecked } from "../learn/digits.ts";
import { type Observed, observeHabits } from "../learn/habits.ts";
import { learn, probingSpace } from "../learn/learn.ts";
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
    readAs: [...(subject.readAs ?? []), ...lines, `judged on ${judged} (inferred; --claim, --sense and --as override)`],
  };
}

async function withInferredClaims(subject: Subject, settings: LearnSettings): Promise<Subject> {
  const space = probingSpace(subject, { ...settings, sense: settings.sense ?? subject.pattern });
  if (isFunction(subject.shape))
    return withKind(subject, kindOfFunction(subject.shape, space.epsilonKinds.length > 0), space);
  const observed = await observeHabits(subject.drivers[0], space, subject.fatality);
  const kind = kindOf(observed);
  const { reach, epsilonKinds, fatality } = observed;
  const widestFront = reach && Math.floor(SHARE_OF_REACH * reach);
  const assumes = { ...subject.assumes, ...(epsilonKinds.length > 0 && { epsilonKinds }) };
  return withKind({ ...subject, assumes, widestFront, fatality }, kind, space, [
    `it declares no claims, and behaves as ${describeKind(kind.name, observed)}`,
    ...(widestFront ? [`it is slow, so fronts stay below about ${widestFront}, where it was seen to have room`] : []),
  ]);
}

/** The subject as it is to be judged: read, and with the claims of its kind if it is given none. */
export async function prepared(given: Subject, settings: LearnSettings, regression = false): Promise<Subject> {
  const read = await learn(given, settings, regression);
  acceptsPins(read, settings);
  const subject = read.mayLoseDigits
    ? await withDigitsChecked(read, probingSpace(read, settings, settings.claims))
    : read;
  return settings.claims || subject.claims.length > 0 ? subject : withInferredClaims(subject, settings);
}
