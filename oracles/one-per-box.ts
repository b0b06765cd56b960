import { pairWitness } from "../spec/claim.ts";
import { reach } from "../spec/epsilon.ts";
import { surelyBoxDominates } from "../spec/grid.ts";
import type { Member, Oracle } from "./ledger.ts";

export const onePerBox: Oracle = {
  start: (ledger) => () => {
    const { epsilon, members, order, tolerance } = ledger;
    if (!epsilon) return undefined;
    const clash = (a: Member, b: Member) => {
      if (a === b || !surelyBoxDominates(order, epsilon, a.value, b.value, 0)) return false;
      if (surelyBoxDominates(order, epsilon, a.value, b.value, tolerance)) return true;
      ledger.noteRounding("one-per-box");
      return false;
    };
    // An equal or better box implies coverage, so only members within ε's reach can clash.
    for (const member of ledger.epsilonChanged ? members.all() : ledger.added) {
      const better = members.findAtMost(reach(order, epsilon, member.value, 1), (other) => clash(other, member));
      if (better) return pairWitness(better.value, member.value);
      const worse = members.findAtLeast(reach(order, epsilon, member.value, -1), (other) => clash(member, other));
      if (worse) return pairWitness(member.value, worse.value);
    }
    return undefined;
  },
};
