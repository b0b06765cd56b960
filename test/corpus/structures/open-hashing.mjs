import { dominates, same, structure } from "../kit.mjs";

const GONE = Symbol("gone");
const LEAST = 128;

function hashOf(point) {
  let hash = 0;
  for (const character of point.join()) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return hash >>> 8;
}

/** The members live in a table with linear probing, which is also what finds duplicates. */
export const openHashing = structure((slip) => {
  let slots = Array.from({ length: LEAST });
  let used = 0;
  const members = () => slots.filter(Array.isArray);

  function slotOf(point) {
    for (
      let probes = 0, at = hashOf(point) % slots.length;
      probes < slots.length;
      probes++, at = (at + 1) % slots.length
    ) {
      const stops =
        slots[at] === GONE
          ? slip === "a search stops at a tombstone, once grown" && slots.length > LEAST
          : !slots[at] || same(slots[at], point);
      if (stops) return at;
    }
    throw new RangeError("the table is full");
  }

  function rebuild(size) {
    const kept = slip === "shrinking copies only what fits" ? slots.slice(0, size).filter(Array.isArray) : members();
    slots = Array.from({ length: size });
    for (const member of kept) slots[slotOf(member)] = member;
    used = kept.length;
  }

  return {
    add(point) {
      if (
        Array.isArray(slots[slotOf(point)]) ||
        slots.some((member) => Array.isArray(member) && dominates(member, point))
      )
        return;
      slots = slots.map((member) => (Array.isArray(member) && dominates(point, member) ? GONE : member));
      slots[slotOf(point)] = point;
      const live = members().length;
      used = slip === "tombstones do not count as load" && slots.length > LEAST ? live : used + 1;
      if (2 * used > slots.length) rebuild(4 * live > slots.length ? 2 * slots.length : slots.length);
      else if (slots.length > 2 * LEAST && 16 * live < slots.length) rebuild(slots.length / 2);
    },
    members,
  };
});
