/** Both ends belong to it. A missing end is open. */
export interface Range {
  readonly min?: number;
  readonly max?: number;
}

/** A list of allowed counts, or a range of them. */
export type Counts = readonly number[] | Range;

export function inRange({ min = -Infinity, max = Infinity }: Range, x: number): boolean {
  return min <= x && x <= max;
}

export function allows(counts: Counts | undefined, count: number): boolean {
  if (counts === undefined) return true;
  return "length" in counts ? counts.includes(count) : inRange(counts, count);
}

export function overlap(a: Range = {}, b: Range = {}): Required<Range> {
  return {
    min: Math.max(a.min ?? -Infinity, b.min ?? -Infinity),
    max: Math.min(a.max ?? Infinity, b.max ?? Infinity),
  };
}

/** Reads "3", "2-20", "2-" or "-4". */
export function parseCountRange(text: string): Range | undefined {
  if (/^\d+$/.test(text)) return { min: Number(text), max: Number(text) };
  const [, min, max] = /^(\d*)-(\d*)$/.exec(text) ?? [];
  if (!min && !max) return undefined;
  return { ...(min && { min: Number(min) }), ...(max && { max: Number(max) }) };
}

export function describeCounts(counts: Counts): string {
  if ("length" in counts) return counts.join(", ");
  const { min = 1, max } = counts;
  if (max === undefined) return `${min} or more`;
  return min === max ? String(min) : `${min} to ${max}`;
}
