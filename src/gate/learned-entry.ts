import { describeCounts } from "../../spec/range.ts";
import type { SubjectRef } from "../../spec/result.ts";
import { MOST_UNASKED } from "../../fuzz/space.ts";
import type { FuzzSettings } from "../engine/campaign.ts";
import { ownClaims } from "../engine/fit.ts";
import { prepared } from "../engine/infer.ts";
import { openSubject } from "../subjects/open.ts";
import { acceptsOf } from "../subjects/subject.ts";

/** A gate entry that holds all that was learned of a subject, so that the gate never has to guess. */
export async function learnedEntry(
  ref: SubjectRef,
  settings: FuzzSettings,
): Promise<{ entry: Record<string, unknown>; readAs: readonly string[] }> {
  const opened = await openSubject(ref, settings);
  try {
    const subject = await prepared(opened, { ...settings, as: ref.as });
    const { info, assumes, accepts, pattern, widestFront, readAs = [] } = subject;
    const { senses, objectives, epsilonKinds } = acceptsOf(subject, settings);
    const counts = accepts.objectives ? undefined : objectives;
    const open = counts && !("length" in counts) && counts.min === 1 && counts.max === MOST_UNASKED;
    const entry = {
      name: info.name,
      ...ref,
      as: info.as,
      claims: settings.claims ?? ownClaims(subject, settings),
      sense: settings.sense ?? pattern ?? (!accepts.senses && assumes?.senses?.length === 1 ? senses?.[0] : undefined),
      objectives:
        settings.objectives ??
        (counts && !open ? ("length" in counts ? counts : describeCounts(counts).replace(" to ", "-")) : undefined),
      epsilon: settings.epsilon,
      epsilonKind:
        settings.epsilonKind ?? (!accepts.epsilonKinds && epsilonKinds?.length === 1 ? epsilonKinds[0] : undefined),
      capacity: settings.capacity,
      constraints: settings.constraints,
      range: settings.range,
      maxSamples: widestFront,
      reading: info.reading,
    };
    return { entry, readAs };
  } finally {
    await opened.close();
  }
}
