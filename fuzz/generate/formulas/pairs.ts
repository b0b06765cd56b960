// Two points for a predicate. First come all patterns of better, equal and worse, and then gaps and scales of every size.
import { nextDouble } from "../../../spec/dyadic.ts";
import { nextPlain } from "../../../spec/level.ts";
import type { Space } from "../../space.ts";
import { type Draw, type Drawer, drawObjectives } from "./drawer.ts";

const MOST_ENUMERATED = 6;

/** The pattern that has this index, as a number in base 3, if the index is not past the last one. */
function patternAt({ objectives: counts }: Space, index: number): { objectives: number; digits: number } | undefined {
  let digits = index;
  // One objective is a corner, so it comes after two.
  for (const objectives of counts
    .filter((count) => count <= MOST_ENUMERATED)
    .toSorted((a, b) => (a === 1 ? 2.5 : a) - (b === 1 ? 2.5 : b))) {
    if (digits < 3 ** objectives) return { objectives, digits };
    digits -= 3 ** objectives;
  }
  return undefined;
}

function evenPair({ values, random }: Draw): number[] {
  const unit = Math.min(1, (values.greatest - values.least) / 10);
  const start = Math.max(values.least, Math.min(0, values.greatest - 10 * unit));
  const low = 1 + random.below(5);
  return [low, low + 1 + random.below(4)].map((at) => values.nearest(start + at * unit));
}

function oddPair({ values, random }: Draw): number[] {
  const isPlain = values.level === "plain";
  const size = 10 ** (isPlain ? random.below(6) - 2 : random.below(28) - 14);
  const extremes = values.level === "extreme" ? [values.least, values.greatest] : [];
  const low = values.nearest(
    random.pick([0, -0, 1, size, -size, size * random.fine(), -size * random.fine(), ...extremes]),
  );
  const next = isPlain ? nextPlain(low, 1) : Number.isFinite(low) ? nextDouble(low, 1) : 0;
  const near = low + Math.max(Math.abs(low), size) * 10 ** -random.below(15);
  const high = values.nearest(random.pick([next, near, near, -low, 0, low + size, ...extremes]));
  return low <= high ? [low, high] : [high, low];
}

export const PAIRS: Drawer = {
  plan(space, index, random) {
    const pattern = patternAt(space, index);
    if (pattern) return { objectives: pattern.objectives, isPlain: true };
    const objectives = random.chance(0.2)
      ? random.pick(space.objectives)
      : drawObjectives(space, MOST_ENUMERATED, random);
    return { objectives, isPlain: random.chance(0.4) };
  },
  draw(draw) {
    const { space, config, index, random } = draw;
    const pattern = patternAt(space, index);
    // With many objectives, chance alone would hardly ever give dominance.
    const usual = random.below(3);
    const columns = config.sense.map((_, i) => {
      const digit = pattern ? Math.floor(pattern.digits / 3 ** i) % 3 : random.chance(0.6) ? usual : random.below(3);
      const [low, high] = pattern ? evenPair(draw) : oddPair(draw);
      const same = low === 0 && !pattern ? draw.values.nearest(-low) : low;
      return [
        [low, high],
        [low, same],
        [high, low],
      ][digit];
    });
    return { given: [0, 1].map((k) => columns.map((column) => column[k])) };
  },
};
