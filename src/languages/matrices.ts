// What MATLAB and R share. Their hosts see a value in several views: as "#items", "#rows" or "#columns".
import type { Form, Path, Recipe } from "../../calling/reading.ts";
import type { Outline } from "./outline.ts";
import { Names } from "./syntax.ts";

/** A path, taken apart: the way to a value, how that is seen, and for a list of records the field that is meant. */
export function viewOf([, ...steps]: Path): { way: string[]; view: string; field?: string } {
  const names = steps.map(String);
  const at = names.findIndex((step) => /^#(?:items|rows|columns)$/.test(step));
  return { way: names.slice(0, at), view: names[at], field: names.at(at + 1)?.slice(1) };
}

/** The earlier stage that this argument goes through, if there is one. Such a function returns the population. */
export function stageOf({ earlier }: Recipe, form: Form, outline: Outline): string | undefined {
  if (earlier === undefined || form.is !== "each" || !("fields" in form.of)) return undefined;
  // A stored reading is somebody's data, so it can name only what the host has listed.
  new Names(outline, new Set()).nearbyFunction(earlier);
  return earlier;
}
