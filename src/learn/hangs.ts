// Code that hangs before we have learned how it answers. It is judged on that hang alone.
import { attempt } from "../../fuzz/attempt.ts";
import type { Case } from "../../spec/case.ts";
import { noCrash } from "../../spec/claims/no-crash.ts";
import { DEFAULT_TOLERANCE } from "../../spec/epsilon.ts";
import { UsageError } from "../../base/errors.ts";
import type { Answer, Reading, Recipe } from "../../calling/reading.ts";
import { withReading } from "../subjects/reading.ts";
import type { Subject } from "../subjects/subject.ts";

/** A call with no guessed argument that did not return. */
export interface Hang {
  readonly reading: Reading;
  readonly case: Case;
}

/** The refusal stands if the hang does not come again. */
export class RefusalAfterHang extends UsageError {
  readonly hang: Hang | undefined;

  constructor(refusal: Error, hang: Hang | undefined) {
    super(refusal.message);
    this.hang = hang;
  }
}

/** No answer was seen, so this names the usual place of one. */
export function usualAnswer({ holds }: Recipe): Answer {
  return holds
    ? { is: "members", members: { vector: [{ at: [".self"], value: [] }] } }
    : { is: "survivors", at: [".returned"] };
}

export async function judgedOnHang(given: Subject, { reading, case: hungOn }: Hang): Promise<Subject | undefined> {
  const subject = withReading(given, reading);
  const [driver] = subject.drivers;
  const capacity = subject.accepts.capacities || subject.shape === "selection" ? hungOn.config.capacity : null;
  const epsilon = subject.assumes?.epsilonKinds ? hungOn.config.epsilon : null;
  const again = { ...hungOn, config: { ...hungOn.config, capacity, epsilon } };
  driver.patience = "brief";
  const fatality = (await attempt(driver, again, [noCrash], { tolerance: DEFAULT_TOLERANCE })).found(noCrash.id);
  if (fatality?.violation.crash?.kind !== "hang") return undefined;
  return {
    ...subject,
    assumes: { ...subject.assumes, objectives: [hungOn.config.objectives] },
    claims: [noCrash.id],
    fatality,
    isUnread: true,
    readAs: ["it hung on easy input, so we could not learn how it answers; only no-crash is judged"],
  };
}
