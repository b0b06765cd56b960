import fc from "fast-check";
import { expect, it } from "vitest";
import { DominanceIndex, type Keyed } from "../../oracles/index/dominance-index.ts";
import { Random } from "../../base/random.ts";
import { atMost, below, equal } from "../../spec/vector.ts";
import { SEEDED } from "../support.ts";

function compareWithList(steps: number, seed: number, axes: number, levels: number, sorted: boolean): void {
  const random = new Random(seed);
  const index = new DominanceIndex<Keyed & { id: number }>();
  const list: (Keyed & { id: number })[] = [];
  const ids = (items: typeof list) =>
    items
      .map(({ id }) => id)
      .toSorted((a, b) => a - b)
      .join();
  for (let id = 0; id < steps; id++) {
    const key = Array.from({ length: axes }, (_, i) =>
      random.chance(0.01) ? random.sign() * Infinity : sorted && i < 2 ? id * (1 - 2 * i) : random.below(levels),
    );
    if (list.length > 0 && random.chance(id < 0.57 * steps ? 0.1 : 0.95))
      index.remove(list.splice(random.below(list.length), 1)[0]);
    else index.insert(list[list.push({ key, id }) - 1]);
    if (id % (steps / 100) > 0) continue;
    expect(index.size).toBe(list.length);
    expect(ids(index.allAtLeast(key))).toBe(ids(list.filter((item) => atMost(key, item.key))));
    expect(ids(index.allAtMost(key))).toBe(ids(list.filter((item) => atMost(item.key, key))));
    expect(index.findDominating(key) !== undefined).toBe(list.some((item) => below(item.key, key)));
    expect(index.findEqual(key) !== undefined).toBe(list.some((item) => equal(item.key, key)));
  }
}

it.each([
  ["a tree", 700, fc.integer({ min: 1, max: 4 }), 40],
  ["bit sets", 8000, fc.integer({ min: 6, max: 10 }), 8],
])("with %s, it answers as a plain list does, through growth, sorted input and removal", (_, steps, axes, numRuns) => {
  const property = fc.property(fc.nat(), axes, fc.constantFrom(2, 12, 1e6), fc.boolean(), (...drawn) =>
    compareWithList(steps, ...drawn),
  );
  fc.assert(property, { ...SEEDED, numRuns });
});
