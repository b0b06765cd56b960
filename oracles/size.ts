import { sizeWitness } from "../spec/claim.ts";
import { type Bound, BOUNDS } from "../spec/claims/size-bounds.ts";
import type { Oracle } from "./ledger.ts";

export const capacity: Oracle = {
  everyStep: (config) => config.constraints === true,
  start: (ledger) => () =>
    sizeWitness(ledger.constrained?.members.length ?? ledger.members.size, ledger.config.capacity ?? Infinity),
};

export function gridBound(claim: "size-bound" | "box-size-bound"): Oracle {
  return {
    start(ledger) {
      // At a fixed ε the bound only grows, so it is worked out again only when the size passes it.
      let exactBound = 0;
      return () => {
        const { epsilon, extent, members, tolerance } = ledger;
        if (!epsilon || (members.size <= exactBound && !ledger.epsilonChanged)) return undefined;
        exactBound = BOUNDS[claim](epsilon, extent, 0);
        if (members.size <= exactBound) return undefined;
        const witness = sizeWitness(members.size, BOUNDS[claim](epsilon, extent, tolerance));
        if (!witness) ledger.noteRounding(claim);
        return witness;
      };
    },
  };
}

/** A printed bound can start to apply through a sample that changes nothing else. */
export function printedBound(bound: Bound): Oracle {
  return {
    everyStep: () => true,
    start: (ledger) => () =>
      ledger.epsilon
        ? sizeWitness(ledger.members.size, bound(ledger.epsilon, ledger.extent, ledger.tolerance))
        : undefined,
  };
}
