// What the presets of predicates, crowding distances and indicators share.
import type { Config } from "../../spec/case.ts";
import type { Codes } from "../../spec/claims/dominance.ts";
import type { Meaning } from "../../spec/meaning.ts";

/** As Java's comparators answer. */
export const COMPARATOR: Codes = { first: "-1", second: "1", neither: "0" };
export const YES_OR_NO: Meaning = {};

/** The end of a Python preset: `given` is made of the points, and then `value` is computed of it, perhaps twice. */
export function computing({ manner }: Config, given: string, value: string): string {
  return `def call(points):
    given = ${given}${manner === "twice" ? `\n    ${value}` : ""}
    return ${value}`;
}
