import { equal, hashOf, type Vector } from "../spec/vector.ts";
import type { Member } from "./ledger.ts";

/** Below this many pairs a double loop beats building a hash table. */
const FEW_PAIRS = 200;

export interface Diff {
  /** The members in the order now listed. */
  readonly listed: Member[];
  readonly added: Member[];
  readonly removed: Member[];
}

function takerFrom(
  candidates: Member[],
  wanted: number,
): { take(value: Vector): Member | undefined; rest(): Member[] } {
  const takeFrom = (list: Member[] | undefined, value: Vector) => {
    const at = list?.findIndex((member) => equal(member.value, value)) ?? -1;
    return at < 0 ? undefined : list?.splice(at, 1)[0];
  };
  if (candidates.length * wanted <= FEW_PAIRS)
    return { take: (value) => takeFrom(candidates, value), rest: () => candidates };
  const buckets = new Map<number, Member[]>();
  for (const member of candidates) {
    const hash = hashOf(member.value);
    const bucket = buckets.get(hash);
    if (bucket) bucket.push(member);
    else buckets.set(hash, [member]);
  }
  return { take: (value) => takeFrom(buckets.get(hashOf(value)), value), rest: () => [...buckets.values()].flat() };
}

/**
 * Compares a full list of members with the previous one, as multisets; undefined if the list is as it was.
 * Archives mostly keep their order, so one walk pairs up nearly everything and only the remainder is searched.
 */
export function diffMembers(
  old: readonly Member[],
  now: readonly Vector[],
  admit: (value: Vector) => Member,
): Diff | undefined {
  let same = 0;
  while (same < old.length && same < now.length && equal(old[same].value, now[same])) same++;
  if (same === old.length && same === now.length) return undefined;

  const listed = old.slice(0, same);
  const unpairedOld: Member[] = [];
  const unpairedAt: number[] = [];
  let j = same;
  for (let i = same; i < now.length; i++) {
    if (j + 1 < old.length && !equal(old[j].value, now[i]) && equal(old[j + 1].value, now[i]))
      unpairedOld.push(old[j++]);
    if (j < old.length && equal(old[j].value, now[i])) {
      listed.push(old[j++]);
      continue;
    }
    const inserted = j < old.length && i + 1 < now.length && equal(old[j].value, now[i + 1]);
    if (!inserted && j < old.length) unpairedOld.push(old[j++]);
    unpairedAt.push(i);
    listed.push(old[0]); // Holds the place until the loop below.
  }
  while (j < old.length) unpairedOld.push(old[j++]);

  const added: Member[] = [];
  const taker = takerFrom(unpairedOld, unpairedAt.length);
  for (const i of unpairedAt) {
    const moved = taker.take(now[i]);
    listed[i] = moved ?? admit(now[i]);
    if (!moved) added.push(listed[i]);
  }
  return { listed, added, removed: taker.rest() };
}
