import { below, type Vector } from "../spec/vector.ts";
import type { Ledger, Oracle } from "./ledger.ts";

function offeredKeys(ledger: Ledger): Vector[] {
  return ledger.offered().map((sample) => ledger.order.minimised(sample));
}

/** How many members of the previous step `key` dominates. */
function beaten({ members, removed, step }: Ledger, key: Vector): number {
  return [...members.allAtLeast(key), ...removed].filter((member) => member.joined < step && below(key, member.key))
    .length;
}

export const efficiencyPreserving: Oracle = {
  start: (ledger) => () => {
    if (ledger.previousSize < (ledger.config.capacity ?? Infinity)) return undefined;
    const intruder = ledger.added.find((member) => beaten(ledger, member.key) === 0);
    if (!intruder) return undefined;
    const offered = offeredKeys(ledger);
    const roomWasMade = offered.length > 1 && offered.some((key) => beaten(ledger, key) > 1);
    return roomWasMade ? undefined : { points: [intruder.value] };
  },
};

export const negativeEfficiencyPreserving: Oracle = {
  start: (ledger) => () => {
    const { members, removed } = ledger;
    if (removed.length === 0) return undefined;
    const accepted = offeredKeys(ledger).filter((key) => members.findEqual(key));
    const dropped = removed.find(
      ({ key }) => !accepted.some((sample) => below(sample, key)) && !members.findEqual(key),
    );
    return dropped && { points: [dropped.value] };
  },
};
