import { describeCounts } from "../../calling/range.ts";
import { isOptimiser } from "../../calling/shapes.ts";
import { MOST_UNASKED } from "../../fuzz/space.ts";
import type { SubjectRef } from "../../results/result.ts";
import type { FuzzSettings } from "../engine/campaign.ts";
import { ownClaims } from "../engine/fit.ts";
import { prepared } from "../engine/infer.ts";
import { instancesFor } from "../engine/search.ts";
import { openSubject } from "../subjects/open.ts";
import { acceptsOf, infoOf } from "../subjects/subject.ts";
import { heldClaims } from "./held-claims.ts";

/** Each case is a whole run. */
const OPTIMISER_RUNS = 200;

/** A gate entry that holds all that was learned of a subject, so that the gate never has to guess. */
export async function learnedEntry(
  ref: SubjectRef,
  settings: FuzzSettings,
): Promise<{ entry: Record<string, unknown>; readAs: readonly string[] }> {
  const opened = await openSubject(ref, { ...settings, instances: instancesFor(settings) });
  try {
    const subject = await prepared(opened, { ...settings, as: ref.as });
    const { assumes, accepts, pattern, widestFront } = subject.profile;
    const [info, { readAs = [] }] = [infoOf(subject), subject.words];
    const { senses, objectives, epsilonKinds } = acceptsOf(subject.profile, settings);
    const counts = accepts.objectives ? undefined : objectives;
    const open = counts && !("length" in counts) && counts.min === 1 && counts.max === MOST_UNASKED;
    // What an optimiser keeps beyond its own claims may depend on the seed.
    const isWhole = isOptimiser(subject.profile.shape);
    const held = settings.claims || isWhole ? undefined : await heldClaims(subject, settings);
    const entry = {
      name: info.name,
      ...ref,
      as: info.as,
      claims: settings.claims ?? [...ownClaims(subject.profile, settings), ...(held?.claims ?? [])],
      variant: settings.variant ?? (held?.variant?.length === 1 ? held.variant[0] : held?.variant),
      sense: settings.sense ?? pattern ?? (!accepts.senses && assumes?.senses?.length === 1 ? senses?.[0] : undefined),
      objectives:
        settings.objectives ??
        (counts && !open ? ("length" in counts ? counts : describeCounts(counts).replace(" to ", "-")) : undefined),
      epsilon: settings.epsilon,
      epsilonKind:
        settings.epsilonKind ?? (!accepts.epsilonKinds && epsilonKinds?.length === 1 ? epsilonKinds[0] : undefined),
      capacity: settings.capacity,
      constraints: settings.constraints,
      range: settings.range ?? assumes?.range,
      precision: settings.precision ?? assumes?.precision,
      maxSamples: settings.maxSamples ?? widestFront,
      runs: isWhole ? OPTIMISER_RUNS : undefined,
      reading: info.reading,
    };
    const also = held?.claims.map((claim) => claim.split("@")[0]).join(", ");
    return {
      entry,
      readAs: also
        ? [...readAs, `these claims also held in plain cases, so the gate will check them too: ${also}`]
        : readAs,
    };
  } finally {
    await opened.connection.close();
  }
}
