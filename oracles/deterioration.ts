import { pairWitness } from "../spec/claim.ts";
import { DominanceIndex } from "./index/dominance-index.ts";
import type { Member, Oracle } from "./ledger.ts";

export const noDeterioration: Oracle = {
  start(ledger) {
    // A member that left for a better one needs no record: that one, or its successor, stands for it.
    const lost = new DominanceIndex<Member>();
    const deteriorated = ({ key, value }: Member) => {
      const old = lost.findDominating(key);
      if (!old || ledger.members.findDominating(key)) return undefined;
      return { ...pairWitness(old.value, value), earlierStep: old.left - 1 };
    };
    return () => {
      for (const member of ledger.lost) if (!lost.findDominating(member.key)) lost.insertOver(member);
      if (lost.size === 0) return undefined;
      // Besides newcomers, a loss can expose a member that it used to dominate.
      const exposed = ledger.lost.flatMap((member) => ledger.members.allAtLeast(member.key));
      for (const member of exposed.length > 0 ? [...ledger.added, ...exposed] : ledger.added) {
        const witness = deteriorated(member);
        if (witness) return witness;
      }
      return undefined;
    };
  },
};
