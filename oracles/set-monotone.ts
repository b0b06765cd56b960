import { DominanceIndex } from "./index/dominance-index.ts";
import type { Member, Oracle } from "./ledger.ts";

/** Steps from the first up to, but not including, the second. */
type Span = [number, number];

/** The steps within `spans` after which any of `members` was in the archive. */
function whileAnyHeld(spans: readonly Span[], members: readonly Member[]): Span[] {
  const held: Span[] = [];
  for (const { joined, left } of members.toSorted((a, b) => a.joined - b.joined)) {
    const last = held.at(-1);
    if (last && joined <= last[1]) last[1] = Math.max(last[1], left);
    else held.push([joined, left]);
  }
  const both: Span[] = [];
  for (let i = 0, j = 0; i < spans.length && j < held.length;) {
    const overlap: Span = [Math.max(spans[i][0], held[j][0]), Math.min(spans[i][1], held[j][1])];
    if (overlap[0] < overlap[1]) both.push(overlap);
    if (spans[i][1] < held[j][1]) i++;
    else j++;
  }
  return both;
}

export const setMonotone: Oracle = {
  start(ledger) {
    const everHeld = new DominanceIndex<Member>();
    return () => {
      for (const member of ledger.added) everHeld.insert(member);
      // Without a loss today's archive is as good as yesterday's, which no earlier one beat.
      if (ledger.lost.length === 0) return undefined;
      let asGood: Span[] = [[1, ledger.step]];
      const narrowBy = (member: Member) => (asGood = whileAnyHeld(asGood, everHeld.allAtMost(member.key))).length > 0;
      if (!ledger.added.every(narrowBy) || !ledger.members.all().every(narrowBy)) return undefined;
      for (const old of everHeld.all()) {
        const span = whileAnyHeld(asGood, [old]).at(-1);
        if (span && !ledger.members.findAtMost(old.key)) return { points: [old.value], earlierStep: span[1] - 1 };
      }
      return undefined;
    };
  },
};
