// What MATLAB and R share. Their hosts see a value in several views: as "#items", "#rows" or "#columns".
import type { Path } from "../../calling/reading.ts";

/** A path, taken apart: the way to a value, how that is seen, and for a list of records the field that is meant. */
export function viewOf([, ...steps]: Path): { way: string[]; view: string; field?: string } {
  const names = steps.map(String);
  const at = names.findIndex((step) => /^#(?:items|rows|columns)$/.test(step));
  return { way: names.slice(0, at), view: names[at], field: names.at(at + 1)?.slice(1) };
}
