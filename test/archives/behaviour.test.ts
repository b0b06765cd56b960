import fc from "fast-check";
import { expect, it } from "vitest";
import { boxOf } from "../../spec/grid.ts";
import type { Vector } from "../../spec/vector.ts";
import { cases, type ConfigOptions, createArchive } from "../../src/index.ts";
import { SEEDED } from "../support.ts";

function after(name: string, options: ConfigOptions, samples: Vector[], atOnce = false): string {
  const archive = createArchive(name, { objectives: 2, ...options });
  if (atOnce) archive.addAll(samples);
  else for (const sample of samples) archive.add(sample);
  return archive
    .members()
    .toSorted((a, b) => a[0] - b[0])
    .join(" ");
}

it("nsga2 drops the most crowded point, and shows only its first front", () => {
  expect(
    after("nsga2", { capacity: 3 }, [
      [0, 4],
      [6, 0],
      [1, 2],
      [3, 1],
    ]),
  ).toBe("0,4 3,1 6,0");
  expect(
    after("nsga2", { capacity: 3 }, [
      [0, 4],
      [6, 0],
      [1, 2],
      [3, 1],
      [2, 2],
    ]),
  ).toBe("0,4 2,2 6,0");
  expect(
    after("nsga2", { capacity: 3 }, [
      [1, 1],
      [2, 2],
    ]),
  ).toBe("1,1");
});

it("spea keeps the member nearest the centre of each cluster", () => {
  expect(
    after(
      "spea",
      { capacity: 2 },
      [
        [0, 100],
        [1, 99],
        [3, 97],
        [90, 10],
        [92, 8],
        [93, 7],
      ],
      true,
    ),
  ).toBe("1,99 92,8");
});

it("spea2 breaks a tie in the nearest distance by the second nearest", () => {
  expect(
    after(
      "spea2",
      { capacity: 3 },
      [
        [0, 10],
        [4, 6],
        [5, 5],
        [7, 3],
      ],
      true,
    ),
  ).toBe("0,10 4,6 7,3");
});

it("paes lets a newcomer in a quiet cell replace a member of a crowded one, as its seed decides", () => {
  const outcomes = [1, 2, 3, 4, 5, 6].map((seed) =>
    after("paes", { capacity: 2, seed }, [
      [0, 10],
      [1, 9],
      [10, 0],
    ]),
  );
  expect(new Set(outcomes)).toEqual(new Set(["0,10 10,0", "1,9 10,0"]));
});

it("ar1 admits to a full archive only on domination", () => {
  expect(
    after("ar1", { capacity: 2 }, [
      [1, 5],
      [5, 1],
      [2, 2],
      [0, 5],
    ]),
  ).toBe("0,5 5,1");
});

it("Algorithm 3 keeps the first of two in a box, and eps-moea the one nearer the corner", () => {
  const samples = [
    [0.1, 0.9],
    [0.2, 0.2],
  ];
  expect([after("eps-pareto", { epsilon: 1 }, samples), after("eps-moea", { epsilon: 1 }, samples)]).toEqual([
    "0.1,0.9",
    "0.2,0.2",
  ]);
});

it("hypervolume drops the least contributor for its reference point", () => {
  const samples = [
    [0, 9],
    [4, 4],
    [8, 0],
  ];
  expect(after("hypervolume", { capacity: 2, reference: [10, 10] }, samples)).toBe("4,4 8,0");
  expect(after("hypervolume", { capacity: 2 }, samples)).toBe("0,9 8,0");
});

it("bistart recovers the precision that an early outlier cost", () => {
  const samples = [
    [5000, 1000],
    [1000, 5000],
    [3000, 3000],
    [2000, 4000],
    [4000, 2000],
    [0, 3],
    [1, 2],
    [2, 1],
    [3, 0],
  ];
  expect(after("adaptive-eps-pareto", { capacity: 4, epsilon: 1 }, samples)).toBe("0,3");
  expect(after("bistart", { capacity: 4, epsilon: 1 }, samples)).toBe("0,3 1,2 2,1 3,0");
});

it("alternate-boxes never shows two members in touching boxes", () => {
  fc.assert(
    fc.property(cases({ epsilon: [1], epsilonKind: "additive" }), ({ config, steps }) => {
      const archive = createArchive("alternate-boxes", config);
      archive.addAll(steps.flat());
      const boxes = archive.members().map((member) => boxOf(config.epsilon!, member).map(Number));
      expect(
        boxes.filter((a, k) => boxes.slice(k + 1).some((b) => a.every((index, i) => Math.abs(index - b[i]) <= 1))),
      ).toEqual([]);
    }),
    SEEDED,
  );
});

it("carries payloads, copies samples and refuses illegal ones", () => {
  const archive = createArchive<string>("eps-pareto", { objectives: 2, epsilon: 0.1, epsilonKind: "multiplicative" });
  const buffer = [1, 2];
  archive.add(buffer, "genes");
  buffer[0] = 7;
  expect(archive.entries()).toEqual([{ value: [1, 2], payload: "genes" }]);
  expect(() => archive.add([0, 1])).toThrow("needs positive samples");
  expect(() => createArchive("nsga2", { objectives: 2 })).toThrow("needs a capacity");
});
