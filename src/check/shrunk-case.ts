import { SetupError } from "../../base/errors.ts";
import { attempt } from "../../fuzz/attempt.ts";
import { shrink } from "../../fuzz/shrink/shrinker.ts";
import { spaceFor } from "../../fuzz/space.ts";
import type { Stream } from "../../fuzz/stream.ts";
import { Verifier } from "../../fuzz/verify.ts";
import type { SampleStore } from "../../oracles/sample-store.ts";
import type { Demands } from "../../results/demands.ts";
import type { Counterexample } from "../../results/result.ts";
import type { Config, Step } from "../../spec/case.ts";
import type { Violation } from "../../spec/claim.ts";
import { claimsById } from "../../spec/claims.ts";
import { DEFAULT_SHRINK_SECONDS } from "../engine/defaults.ts";
import { pinsFor } from "../engine/fit.ts";
import type { Subject } from "../subjects/subject.ts";
import type { CheckSettings } from "./settings.ts";

/** A longer start of the stream is not made into a case. */
const LONGEST_CASE = 500_000;
/** A surveyed claim gets less of the user's time. */
const SURVEY_SHRINK_SECONDS = 2;

/** A stream that has been through an archive. */
export interface Streamed {
  readonly subject: Subject;
  readonly stream: Stream;
  /** The objectives of the stream, in which witnesses are looked up. */
  readonly samples: SampleStore;
  readonly config: Config;
  readonly demands: Demands;
  readonly tolerance: number;
  /** The steps, from 1, that changed the members. */
  readonly eventful: readonly number[];
}

/** Ever longer selections of the steps up to a violation, the last being all of them. */
function* suspects({ stream, samples, eventful }: Streamed, { step: last, points }: Violation): Iterable<Step[]> {
  const { batch } = stream;
  const ofWitnesses = points.map((point) => Math.floor(samples.rowOf(point) / batch) + 1);
  const everyStep = () => (last * batch <= LONGEST_CASE ? Array.from({ length: last }, (_, k) => k + 1) : []);
  for (const select of [() => ofWitnesses, () => [...ofWitnesses, ...eventful], everyStep]) {
    const numbers = [...new Set([...select(), last])]
      .filter((step) => step > 0 && step <= last)
      .toSorted((a, b) => a - b);
    if (numbers.length * batch <= LONGEST_CASE) yield numbers.map((number) => stream.step(number));
  }
}

/** A violation in a recorded stream as a small case, if it can be made to happen again. */
export async function shrunkCase(
  streamed: Streamed,
  claim: string,
  violation: Violation,
  { signal, batch, shrinkTime }: CheckSettings,
): Promise<Counterexample | undefined> {
  const { subject, config, demands, tolerance } = streamed;
  // The config is the user's, and stays as it is. Only the samples shrink, and theirs are legal whatever their size.
  const space = spaceFor(
    subject.profile.accepts,
    { ...pinsFor(config), batch, domain: "extreme" },
    [claim],
    subject.profile.shape,
  );
  const shrinkSeconds = shrinkTime ?? (demands[claim] ? DEFAULT_SHRINK_SECONDS : SURVEY_SHRINK_SECONDS);
  const settings = { space, claims: claimsById([claim]), demands, tolerance, shrinkSeconds };
  const [driver] = subject.drivers;
  driver.stop();
  try {
    for (const steps of suspects(streamed, violation)) {
      if (signal?.aborted) break;
      driver.patience = "full";
      const finding = (await attempt(driver, { config, steps }, settings.claims, settings)).found(claim);
      if (!finding) continue;
      const shrunk = await shrink(settings, finding, driver, { signal });
      return await new Verifier(settings, signal).verify({ finding, earlier: [], shrunk }, driver);
    }
  } catch (error) {
    // The violation has been seen; that it cannot be shrunk does not undo it.
    if (!(error instanceof SetupError)) throw error;
  }
  return undefined;
}
