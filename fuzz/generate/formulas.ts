// The cases of the shapes that compute a formula. Each is one call.
import { UsageError } from "../../base/errors.ts";
import type { Random } from "../../base/random.ts";
import { SHAPES } from "../../calling/shapes.ts";
import type { Case, Config, Step } from "../../spec/case.ts";
import type { FormulaShape } from "../../spec/meaning.ts";
import type { Space } from "../space.ts";
import { drawConfig } from "./config.ts";
import type { Drawer } from "./formulas/drawer.ts";
import { FRONTS } from "./formulas/fronts.ts";
import { PAIRS } from "./formulas/pairs.ts";
import { SETS } from "./formulas/sets.ts";
import { Values } from "./values.ts";

export const DRAWERS: Record<FormulaShape, Drawer> = { dominance: PAIRS, crowding: FRONTS, indicator: SETS };

const MOST_TRIES = 200;

function sortedIfAssumed({ meaning, sense }: Config, given: Step): Step {
  const direction = sense[0] === "min" ? 1 : -1;
  return meaning?.assumes?.includes("sorted") ? given.toSorted((a, b) => direction * (a[0] - b[0])) : given;
}

/** With `easy`, it has no ties and nothing unusual, and so tells one definition from another. */
export function formulaCase(shape: FormulaShape, space: Space, index: number, random: Random, easy = false): Case {
  const drawer = DRAWERS[shape];
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const { objectives, isPlain } = drawer.plan(space, index, random);
    const level = (isPlain || easy) && space.hasPlain ? "plain" : space.domain;
    const drawn = drawConfig(space, { objectives, level, wide: false }, random);
    const values = new Values(level, space, false);
    const { given, ...more } = drawer.draw({ space, config: drawn, values, random, index, easy });
    const config = { ...drawn, ...more };
    const step = sortedIfAssumed(config, given);
    if (step.length > 0 && SHAPES[shape].formula?.takes(config, step)) return { config, steps: [step] };
  }
  throw new UsageError(`No input for ${SHAPES[shape].noun} fits the options that were given. Try a wider --range.`);
}
