import { equal } from "../spec/vector.ts";
import type { Ledger, Oracle, Point } from "./ledger.ts";

/** The sample that dominates every other, if there is one and it was a member before this step. */
export function bestMemberBefore({ front, members, removed, step }: Ledger): Point | undefined {
  const best = front.size === 1 ? front.all()[0] : undefined;
  if (!best) return undefined;
  const copies = [...members.allAtMost(best.key), ...removed].filter(({ key }) => equal(key, best.key));
  return copies.some(({ joined }) => joined < step) ? best : undefined;
}

export const keepsBest: Oracle = {
  start: (ledger) => () => {
    const best = bestMemberBefore(ledger);
    return best && !ledger.members.findEqual(best.key)
      ? { points: [best.value], earlierStep: ledger.step - 1 }
      : undefined;
  },
};
