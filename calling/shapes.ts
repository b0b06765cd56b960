import type { FormulaShape } from "../spec/meaning.ts";
import { archive } from "./shapes/archive.ts";
import { crowding } from "./shapes/crowding.ts";
import { dominance } from "./shapes/dominance.ts";
import { filter } from "./shapes/filter.ts";
import { indicator } from "./shapes/indicator.ts";
import { optimiser } from "./shapes/optimiser.ts";
import { selection } from "./shapes/selection.ts";
import { sort } from "./shapes/sort.ts";

export const SHAPES = { archive, filter, selection, sort, dominance, crowding, indicator, optimiser };
export type Shape = keyof typeof SHAPES;
export const SHAPE_NAMES = Object.keys(SHAPES) as Shape[];

/** It is a function of all the points at once, and holds nothing between calls. */
export function isFunction(shape: Shape): boolean {
  return SHAPES[shape].input === "pool" || SHAPES[shape].input === "population";
}

/** It asks for its samples itself, and one call of it is a whole case. */
export function isOptimiser(shape: Shape | undefined): boolean {
  return shape !== undefined && SHAPES[shape].input === "evaluations";
}

export function isFormula(shape: Shape | undefined): shape is FormulaShape {
  return shape !== undefined && SHAPES[shape].formula !== undefined;
}
