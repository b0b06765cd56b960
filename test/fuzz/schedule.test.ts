import { expect, it } from "vitest";
import { scheduledBlock, sizeAt } from "../../fuzz/schedule.ts";

function blocksOf(runs: number) {
  const blocks = [];
  for (let block = scheduledBlock(runs, 0); block; block = scheduledBlock(runs, blocks.length)) blocks.push(block);
  return blocks;
}

it.each([1, 49, 100, 3000, 3001, 7000])("the blocks of %i runs hold each case once", (runs) => {
  const cases = blocksOf(runs).flatMap(({ first, end }) => Array.from({ length: end - first }, (_, k) => first + k));
  expect(cases.toSorted((a, b) => a - b)).toEqual(Array.from({ length: runs }, (_, k) => k));
});

it("reaches wide fronts straight after the small cases", () => {
  const largest = blocksOf(3000).map(({ end }) => sizeAt(3000, end - 1)?.size ?? 0);
  expect(largest.filter((size) => size > 0).slice(0, 5)).toEqual([33, 314, 626, 1855, 37]);
});

it("goes from cheap to dear, and gives a short run some big cases too", () => {
  const sizes = (runs: number) => Array.from({ length: runs }, (_, index) => sizeAt(runs, index)?.size ?? 0);
  expect(sizes(3000)).toEqual(sizes(3000).toSorted((a, b) => a - b));
  expect([sizes(100).at(-1), sizes(3000).at(-1)]).toEqual([300, 2200]);
});
