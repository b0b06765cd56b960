import { expect, it } from "vitest";
import { scheduledBlock, sizeAt } from "../../fuzz/schedule.ts";

it.each([1, 49, 100, 3000, 3001, 7000])("the blocks of %i runs hold each case once", (runs) => {
  let next = 0;
  for (let index = 0, block = scheduledBlock(runs, 0); block; block = scheduledBlock(runs, ++index)) {
    expect(block.first).toBe(next);
    next = block.end;
  }
  expect(next).toBe(runs);
});

it("goes from cheap to dear, and gives a short run some big cases too", () => {
  const sizes = (runs: number) => Array.from({ length: runs }, (_, index) => sizeAt(runs, index)?.size ?? 0);
  expect(sizes(3000)).toEqual(sizes(3000).toSorted((a, b) => a - b));
  expect([sizes(100).at(-1), sizes(3000).at(-1)]).toEqual([300, 2200]);
});
