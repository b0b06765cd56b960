import type { Claim } from "../spec/claim.ts";
import type { Vector } from "../spec/vector.ts";
import type { Oracle } from "./ledger.ts";

/** For a claim that has no fast check. Each step then costs as much as the whole history. */
export function byDefinition(claim: Claim): Oracle {
  return {
    everyStep: () => true,
    start(ledger) {
      const { config, order, tolerance } = ledger;
      const history: Vector[] = [];
      const earlier: (readonly Vector[])[] = [];
      return () => {
        const { epsilon, value, constrained } = ledger;
        const [offered, members] = [ledger.offered(), ledger.memberValues()];
        for (const sample of offered) history.push(sample);
        if (claim.about) ledger.events[value?.refusal === undefined ? "answers" : "refusals"]++;
        const witness = claim.violation({
          config,
          order,
          tolerance,
          epsilon,
          history,
          offered,
          members,
          earlier,
          value,
          constrained,
        });
        earlier.push(members);
        return witness;
      };
    },
  };
}
