/** Up to this many members, listing them all is as cheap as working out what changed. */
const LONGEST_FULL_REPLY = 12;

function same(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** The shorter of the two forms of a reply. Archives mostly keep their order, so one walk finds what stayed. */
export function membersReply(before: readonly unknown[], now: readonly unknown[]): object {
  if (now.length <= LONGEST_FULL_REPLY) return { archive: now };
  const added: unknown[] = [];
  const removed: unknown[] = [];
  let next = 0;
  for (const member of before) {
    if (!same(member, now[next]) && same(member, now[next + 1])) added.push(now[next++]);
    if (same(member, now[next])) next++;
    else removed.push(member);
  }
  while (next < now.length) added.push(now[next++]);
  return added.length + removed.length < now.length ? { added, removed } : { archive: now };
}
