import type { Algorithm } from "../spec/algorithm.ts";
import { departureFrom } from "../spec/claims/follows.ts";
import { cutOf, mayBeCut } from "../spec/cut.ts";
import type { Ledger, Oracle } from "./ledger.ts";

/** For each ledger, the last step that was counted, since both claims look at the same cuts. */
const counted = new WeakMap<Ledger, number>();

/** Only small pools are judged, so the model itself is fast enough. */
export function follows({ id, algorithm }: { id: string; algorithm: Algorithm }): Oracle {
  return {
    everyStep: () => true,
    start: (ledger) => () => {
      const { config, step } = ledger;
      const offered = ledger.rows - ledger.firstRow;
      if (!mayBeCut(config, ledger.previousSize + offered, offered) || ledger.intruders().length > 0) return undefined;
      const cut = cutOf(config, ledger.pool(), ledger.memberValues());
      if (!cut) return undefined;
      if (cut.pool.length > cut.capacity && counted.get(ledger) !== step) ledger.events["cuts without ties"]++;
      counted.set(ledger, step);
      return departureFrom(id, algorithm, config, cut);
    },
  };
}
