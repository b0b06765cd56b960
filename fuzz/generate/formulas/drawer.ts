import type { Config, Step } from "../../../spec/case.ts";
import type { Random } from "../../../base/random.ts";
import type { Space } from "../../space.ts";
import type { Values } from "../values.ts";

export interface Draw {
  readonly space: Space;
  readonly config: Config;
  readonly values: Values;
  readonly random: Random;
  readonly index: number;
  readonly easy: boolean;
}

/** Makes the inputs of one shape. An input that the shape does not take is drawn again. */
export interface Drawer {
  plan(space: Space, index: number, random: Random): { objectives: number; isPlain: boolean };
  draw(draw: Draw): { given: Step } & Pick<Config, "references" | "manner">;
}

/** Mostly two or three, and no more than `most` unless only more are allowed. */
export function drawObjectives({ objectives }: Space, most: number, random: Random): number {
  const wished = random.pick([2, 2, 2, 3, 3, 4, 2 + random.below(most - 1)]);
  return objectives.reduce((best, next) => (Math.abs(next - wished) < Math.abs(best - wished) ? next : best));
}

/** For each objective: turns a place from 0, the best, to 1 into a value. Scales and offsets differ between objectives. */
export function drawAxes(
  { config, values, random, easy }: Draw,
  widths: readonly number[],
): ((at: number) => number)[] {
  const room = values.greatest - values.least;
  const magnitude = values.level === "plain" ? 1 : 10 ** (random.below(17) - 8);
  return config.sense.map((sense) => {
    // Half as much again is left for what lies beyond 1.
    const width = Math.min(magnitude * random.pick(widths), room / 1.6);
    const wished = width * random.pick(easy ? [0.5] : [0, 0, 0.5, 1, -0.5, -2]);
    const margin = sense === "min" ? 0 : width / 2;
    const start = Math.max(values.least + margin, Math.min(wished + margin, values.greatest - 1.5 * width + margin));
    return (at) => values.nearest(start + width * (sense === "min" ? at : 1 - at));
  });
}

/** A place on a curved front, from 0 to 1 in each objective. */
export function frontPlaces(objectives: number, random: Random): () => number[] {
  const curvature = random.pick([0.5, 1, 2]);
  return () => {
    const shares = Array.from({ length: objectives }, () => -Math.log(1 - random.next()));
    const total = shares.reduce((a, b) => a + b);
    return shares.map((share) => (share / total) ** curvature);
  };
}
