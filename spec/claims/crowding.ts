import { isClearlyLess } from "../algorithm.ts";
import { crowdingDistances } from "../algorithms/nsga2.ts";
import { defineClaim, type Witness } from "../claim.ts";
import { columnsOf } from "../indicators/indicator.ts";
import { type Check, explainMismatch, showValue } from "../mismatch.ts";
import { showVector, type Vector } from "../vector.ts";

export const CROWDING_VARIANTS = [
  {
    id: "front-range",
    words: "scaled by the front's range",
    range: (column: Vector) => Math.max(...column) - Math.min(...column),
  },
  { id: "unscaled", words: "not scaled", range: () => 1 },
];

export function crowdingVariant(id: string | undefined) {
  return CROWDING_VARIANTS.find((variant) => variant.id === id) ?? CROWDING_VARIANTS[0];
}

export function hasTies(front: readonly Vector[]): boolean {
  return columnsOf(front).some((column) => new Set(column).size < column.length);
}

function departure(front: readonly Vector[], given: readonly number[], right: readonly number[]): Witness | undefined {
  const witness = (at: readonly number[], says: string, check: Check): Witness => ({
    points: at.map((k) => front[k]),
    mismatch: { says, check },
  });
  const [name, got] = [(k: number) => showVector(front[k]), (k: number) => showValue(given[k])];
  const inner = [...front.keys()].filter((k) => right[k] < Infinity).toSorted((a, b) => right[b] - right[a]);
  for (const end of [...front.keys()].filter((k) => right[k] === Infinity)) {
    const rival = inner.find((k) => given[k] >= given[end]);
    if (rival === undefined) continue;
    const says = `${name(end)} is an end of the front, so it should get more than ${name(rival)}. It got ${got(end)}, against ${got(rival)}.`;
    return witness([end, rival], says, { at: rival, below: end });
  }
  const [widest] = inner;
  if (given[widest] <= 0) {
    const says = `${name(widest)} has room on both sides, so its distance should be above 0. It got ${got(widest)}.`;
    return witness([widest], says, { at: widest, low: Number.MIN_VALUE, high: Infinity });
  }
  const scaled = (k: number) => (right[k] * given[widest]) / right[widest];
  const odd = inner.find((k) => isClearlyLess(given[k], scaled(k)) || isClearlyLess(scaled(k), given[k]));
  if (odd === undefined) return undefined;
  const ratio = right[odd] / right[widest];
  const says = `${name(odd)} and ${name(widest)} should get ${showValue(right[odd])} and ${showValue(right[widest])}, or the same multiple of both. They got ${got(odd)} and ${got(widest)}.`;
  return witness([odd, widest], says, { at: odd, low: 0.999 * ratio, high: 1.001 * ratio, times: widest });
}

export const crowding = defineClaim({
  id: "crowding",
  statement: "a crowding distance is Deb's on fronts without ties, and is never NaN",
  source: "Deb, Pratap, Agarwal and Meyarivan (2002)",
  about: "crowding",
  evidence: "live archive",
  testedBy: () => ["answers"],
  violation({ offered: front, value: { numbers } = {}, config }) {
    if (!numbers) return undefined;
    if (numbers.length !== front.length)
      return { points: [], mismatch: { says: `It gave ${numbers.length} numbers for ${front.length} points.` } };
    const at = numbers.findIndex(Number.isNaN);
    if (at >= 0) {
      const says = `${showVector(front[at])} got NaN, or no number. That cannot be compared with the other distances.`;
      return { points: [front[at]], mismatch: { says, check: { at, low: -Infinity, high: Infinity } } };
    }
    if (hasTies(front)) return undefined;
    const ranges = columnsOf(front).map(crowdingVariant(config.meaning?.variant).range);
    return departure(front, numbers, crowdingDistances(front, ranges));
  },
  explain: explainMismatch,
});
