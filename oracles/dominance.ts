import { pairWitness } from "../spec/claim.ts";
import type { Oracle } from "./ledger.ts";

export const nonDominated: Oracle = {
  start: (ledger) => () => {
    for (const { key, value } of ledger.added) {
      const better = ledger.members.findDominating(key);
      if (better) return pairWitness(better.value, value);
    }
    // In a first list every member is a newcomer, and the loop above has seen every pair.
    if (ledger.added.length === ledger.members.size) return undefined;
    for (const { key, value } of ledger.added) {
      const worse = ledger.members.findDominated(key);
      if (worse) return pairWitness(value, worse.value);
    }
    return undefined;
  },
};

export const noDuplicates: Oracle = {
  start: (ledger) => () => {
    for (const member of ledger.added) {
      const twin = ledger.members.findEqual(member.key, member);
      if (twin) return pairWitness(twin.value, member.value);
    }
    return undefined;
  },
};

export const paretoOnly: Oracle = {
  start: (ledger) => () => {
    for (const member of ledger.added) {
      const sample = ledger.front.findDominating(member.key);
      if (sample) return pairWitness(sample.value, member.value);
    }
    // A sample that did not join the front is no better than an earlier one, which dominated no member.
    for (const sample of ledger.fresh) {
      const member = ledger.members.findDominated(sample.key);
      if (member) return pairWitness(sample.value, member.value);
    }
    return undefined;
  },
};
