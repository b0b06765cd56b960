import type { Claim } from "../spec/claim.ts";
import type { Oracle } from "./ledger.ts";

/** A formula is judged on one small input, so its definition is fast enough. */
export function formula(claim: Claim): Oracle {
  return {
    everyStep: () => true,
    start: (ledger) => () => {
      const { config, order, tolerance, value } = ledger;
      ledger.events[value?.refusal === undefined ? "answers" : "refusals"]++;
      const offered = ledger.offered();
      return claim.violation({
        config,
        order,
        tolerance,
        value,
        offered,
        history: offered,
        epsilon: null,
        members: [],
        earlier: [],
      });
    },
  };
}
