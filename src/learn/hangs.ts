// Code that hangs before we have learned how it answers. It is judged on that hang alone.
import type { Reading } from "../../calling/reading.ts";
import { SHAPES } from "../../calling/shapes.ts";
import { attempt } from "../../fuzz/attempt.ts";
import type { Case } from "../../spec/case.ts";
import { noCrash } from "../../spec/claims/no-crash.ts";
import { DEFAULT_TOLERANCE } from "../../spec/epsilon.ts";
import { profileFor } from "../subjects/reading.ts";
import type { Connection, Learned } from "../subjects/subject.ts";

/** A call with no guessed argument that did not return. */
export interface Hang {
  readonly reading: Reading;
  readonly case: Case;
}

/** Undefined if the hang does not come again. */
export async function learnedFromHang(
  connection: Connection,
  { reading, case: hungOn }: Hang,
): Promise<Learned | undefined> {
  const profile = profileFor(connection, reading);
  const [driver] = connection.accessFor(profile).drivers;
  const capacity = profile.accepts.capacities || SHAPES[profile.shape].takesCapacity ? hungOn.config.capacity : null;
  const epsilon = profile.assumes?.epsilonKinds ? hungOn.config.epsilon : null;
  const again = { ...hungOn, config: { ...hungOn.config, capacity, epsilon } };
  driver.patience = "brief";
  const fatality = (await attempt(driver, again, [noCrash], { tolerance: DEFAULT_TOLERANCE })).found(noCrash.id);
  if (fatality?.violation.crash?.kind !== "hang") return undefined;
  const assumes = { ...profile.assumes, objectives: [hungOn.config.objectives] };
  return {
    profile: { ...profile, assumes, claims: [noCrash.id], fatality, isUnread: true },
    words: { readAs: ["it hung on easy input, so we could not learn how it answers; only no-crash is judged"] },
  };
}
