import { describe, expect, it } from "vitest";
import { PacedSchedule } from "../../fuzz/paced-schedule.ts";
import { type Block, blocksOfRuns, LARGEST, SMALL } from "../../fuzz/schedule.ts";

const numbersOf = ({ first, end }: Block) => Array.from({ length: end - first }, (_, k) => first + k);
const sizesOf = (block: Block) => numbersOf(block).map((_, k) => block.sizes?.[k]?.size ?? 0);

describe("a fixed number of runs", () => {
  it.each([1, 49, 100, 3000, 3001, 7000])("has each of %i cases once", (runs) => {
    expect([...blocksOfRuns(runs)].flatMap(numbersOf)).toEqual(Array.from({ length: runs }, (_, k) => k));
  });

  it("has the small cases first, and gives a short run some big cases too", () => {
    const [short, whole] = [100, 3000].map((runs) => [...blocksOfRuns(runs)].flatMap(sizesOf));
    expect(whole).toEqual(whole.toSorted((a, b) => a - b));
    expect([short.at(-1), whole.at(-1)]).toEqual([300, 2200]);
  });
});

/** A search on one core, of a subject that takes `msFor` each case. */
function simulate(msFor: (size: number) => number, { largest = Infinity, failed = false } = {}) {
  let clock = 0;
  const pace = { runs: 3000, largest, lanes: 1, aim: () => 10_000, deadline: () => 20_000, now: () => clock };
  const schedule = new PacedSchedule(pace);
  const blocks: Block[] = [];
  for (let block = schedule.next(failed); block && clock < pace.deadline(); block = schedule.next(failed)) {
    blocks.push(block);
    for (const size of sizesOf(block)) clock += msFor(size || SMALL / 4);
    schedule.finished(block, block.end - block.first);
  }
  const sizes = blocks.flatMap(sizesOf);
  const above = (least: number) => sizes.filter((size) => size > least).length;
  return { sizes, above, numbers: blocks.flatMap(numbersOf), seconds: clock / 1000, unafforded: schedule.unafforded };
}

describe("a search by the clock", () => {
  const fast = (size: number) => 0.1 + size / 50;
  const slow = (size: number) => 1 + size ** 2 / 100;

  it("gives a fast subject many more of the largest cases than a fixed round has, and each case once", () => {
    const { above, numbers, seconds, sizes } = simulate(fast);
    const fixed = [...blocksOfRuns(3000)].flatMap(sizesOf).filter((size) => size > 1000);
    expect(above(1000)).toBeGreaterThan(5 * fixed.length);
    expect([Math.max(...sizes), new Set(numbers).size, seconds < 10.5]).toEqual([LARGEST, numbers.length, true]);
  });

  it("gives a slow subject all its cases in time, with the sizes that it can afford", () => {
    const { sizes, above, seconds, unafforded } = simulate(slow);
    expect([sizes.length >= 3000, above(256) > 0, seconds < 12, unafforded]).toEqual([true, true, true, 1100]);
  });

  it("runs small cases first", () => {
    expect(simulate(fast).sizes.findIndex((size) => size > 0)).toBe(200);
  });

  it("makes no case that is too wide for the subject, and does not miss those", () => {
    expect(simulate(fast, { largest: 0 })).toMatchObject({ sizes: Array(3000).fill(0), unafforded: undefined });
  });

  it("runs no extra cases once the verdict is known", () => {
    expect(simulate(fast, { failed: true }).sizes.length).toBeLessThan(simulate(fast).sizes.length);
  });
});
