import type { Config } from "../case.ts";
import { defineClaim } from "../claim.ts";
import type { Meaning } from "../meaning.ts";
import { type Check, explainMismatch } from "../mismatch.ts";
import type { Order } from "../order.ts";
import { equal, showVector, type Vector } from "../vector.ts";

export type Codes = NonNullable<Meaning["codes"]>;

export const YES_FOR_FIRST: Codes = { first: "true", second: "false", neither: "false" };
export const YES_FOR_SECOND: Codes = { first: "false", second: "true", neither: "false" };
export const NO_FOR_SECOND: Codes = { first: "true", second: "false", neither: "true" };
/** The variant in which a point must be better in every objective. */
export const STRICT = "strict";

export const isYesOrNo = ({ first, second, neither }: Codes) => first === neither || second === neither;
/** Code that answers yes or no may also say no with 0 or −1, or by returning nothing. */
export const isYes = (code: string) => !["false", "0", "-1", "null", "[]"].includes(code);

export function winnerOf(a: Vector, b: Vector, order: Order, { meaning }: Pick<Config, "meaning">): keyof Codes {
  if (meaning?.variant === STRICT && a.some((x, i) => x === b[i])) return "neither";
  return order.dominates(a, b) ? "first" : order.dominates(b, a) ? "second" : "neither";
}

/** A script turns the answer into a number, which only some codes allow. */
function checkFor(expected: string, codes: Codes): Check | undefined {
  if (isYesOrNo(codes)) return isYes(expected) ? { at: 0, low: 1, high: 1 } : { at: 0, low: -1, high: 0 };
  return Number.isNaN(Number(expected)) ? undefined : { at: 0, low: Number(expected), high: Number(expected) };
}

export const dominance = defineClaim({
  id: "dominance",
  statement: "a dominance test gives the answers of Pareto dominance",
  source: "Definition 1",
  about: "dominance",
  evidence: "live archive",
  testedBy: () => ["answers"],
  violation({ offered: [a, b], value: { code } = {}, order, config }) {
    // Weak dominance differs from Pareto dominance only on equal points, and both are in use.
    if (code === undefined || equal(a, b)) return undefined;
    const codes = config.meaning?.codes ?? YES_FOR_FIRST;
    const winner = winnerOf(a, b, order, config);
    const expected = codes[winner];
    if (isYesOrNo(codes) ? isYes(code) === isYes(expected) : code === expected) return undefined;
    const [first, second] = [a, b].map(showVector);
    const reason = {
      first: `${first} dominates ${second}`,
      second: `${second} dominates ${first}`,
      neither: `Neither of ${first} and ${second} dominates the other`,
    }[winner];
    const says = `${reason}, so the answer should be ${expected}.`;
    return { points: [a, b], mismatch: { says, check: checkFor(expected, codes) } };
  },
  explain: explainMismatch,
});
