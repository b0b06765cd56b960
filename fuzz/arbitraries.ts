import type fc from "fast-check";
import type { Case, Step } from "../spec/case.ts";
import { Generator } from "./generate/generator.ts";
import { planFrom, sketches } from "./generate/plan.ts";
import type { Pins } from "./pins.ts";
import { spaceFor } from "./space.ts";

/**
 * The fuzzer's cases as a fast-check arbitrary. With no archive to look at, tactics build on earlier samples.
 * A case has an ε if `epsilon` or `epsilonKind` is given, and a capacity if `capacity` is.
 */
export function cases(pins: Pins = {}): fc.Arbitrary<Case> {
  const space = spaceFor({}, pins, []);
  return sketches(space).map((sketch) => {
    const generator = new Generator(space, planFrom(space, sketch));
    const steps: Step[] = [];
    for (let burst = generator.burst(); burst.length > 0; burst = generator.burst()) steps.push(...burst);
    return { config: generator.config, steps };
  });
}
