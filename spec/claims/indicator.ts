import type { Config } from "../case.ts";
import { defineClaim } from "../claim.ts";
import { indicatorOf } from "../indicators.ts";
import { explainMismatch, showValue } from "../mismatch.ts";
import { Order } from "../order.ts";
import { showVector, type Vector } from "../vector.ts";

/** Wide enough for code that works in float32. */
const ROUNDING = 1e-5;
/** Libraries set a result this small to 0, since it may be only rounding. */
const NEGLIGIBLE = 1e-7;
const DECIMALS = [3, 4, 5, 6, 7, 8];

/** The right values, the size that a miss is a share of, and the share that is allowed. */
export function definedValues(config: Config, given: readonly Vector[]) {
  const { meaning, objectives } = config;
  const order = new Order(config.sense);
  const [points, references] = [given, config.references ?? []].map((set) => set.map((one) => order.minimised(one)));
  const { variant } = indicatorOf(meaning);
  const estimate = meaning?.estimate && objectives >= meaning.estimate.from ? meaning.estimate : undefined;
  // An estimate may draw its samples from 0 on.
  const corners = estimate ? [...points, points[0].map(() => 0)] : points;
  return {
    values: variant.values(points, references),
    size: variant.size(corners, references),
    share: estimate?.share ?? ROUNDING,
  };
}

function isNear(answer: number, right: number, allowed: number): boolean {
  const isRounded = answer !== 0 && DECIMALS.some((decimals) => answer === Number(right.toFixed(decimals)));
  return answer === right || Math.abs(answer - right) <= allowed || isRounded;
}

export const indicator = defineClaim({
  id: "indicator",
  statement: "an indicator equals its definition",
  source: "the papers that define each indicator",
  about: "indicator",
  evidence: "live archive",
  testedBy: () => ["answers"],
  violation({ offered, value: { numbers } = {}, config }) {
    if (!numbers) return undefined;
    const { values, size, share } = definedValues(config, offered);
    if (numbers.length !== values.length)
      return { points: [], mismatch: { says: `It gave ${numbers.length} numbers, and should give ${values.length}.` } };
    const allowed = share * size + NEGLIGIBLE;
    const at = values.findIndex((right, k) => !isNear(numbers[k], right, allowed));
    if (at < 0) return undefined;
    const { title, isForEachPoint } = indicatorOf(config.meaning);
    const subject = isForEachPoint
      ? `${showVector(offered[at])} adds`
      : `${title[0].toUpperCase()}${title.slice(1)} is`;
    return {
      points: isForEachPoint ? [offered[at]] : [],
      miss: Math.abs(numbers[at] - values[at]) || Infinity,
      mismatch: {
        says: `${subject} ${showValue(values[at])}, and it gave ${showValue(numbers[at])}.`,
        check: { at, low: values[at] - allowed, high: values[at] + allowed },
      },
    };
  },
  explain: explainMismatch,
});
