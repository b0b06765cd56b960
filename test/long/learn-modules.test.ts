import { expect, it } from "vitest";
import { fuzzArchive } from "../../src/engine/fuzz.ts";
import { explain, fromFilter, fuzz } from "../../src/index.ts";
import { dominates } from "../corpus/kit.mjs";
import { folder } from "../support.ts";
import { expectJudgedRightly } from "../learn/conventions.ts";

const BRIEF = { runs: 50, maxSamples: 20, jobs: 1, surveys: false };

it("reads a class that takes a payload", () =>
  expectJudgedRightly("subjects.ts", "Inserts", "insert takes a payload and a list", ["ties"]));

it("finds an npm package by its name", async () => {
  const cwd = folder({
    "node_modules/best/package.json": '{"name":"best","main":"lib.js"}',
    "node_modules/best/lib.js":
      "exports.frontier = (all) => all.filter((p) => !all.some((q) => q[0] >= p[0] && q[1] >= p[1] && (q[0] > p[0] || q[1] > p[1])));",
  });
  const { verdict, readAs } = await fuzzArchive({ archive: "best" }, { ...BRIEF, cwd });
  expect([verdict, readAs?.[0]]).toEqual(["pass", expect.stringContaining("maximises, 2 objectives only")]);
});

it("asks when two readings fit", async () => {
  const source = `const front = (all, sign) => all.filter((p) => !all.some((q) => q !== p && q.every((x, i) => sign * x <= sign * p[i])));
    export class Both { #all = []; push(p) { this.#all.push(p); this.lows = front(this.#all, 1); this.highs = front(this.#all, -1); } }`;
  const cwd = folder({ "m.mjs": source });
  await expect(fuzzArchive({ archive: "./m.mjs:Both" }, { ...BRIEF, cwd })).rejects.toThrow(
    /two ways:\n.*\.lows, minimises\n.*\.highs, maximises/,
  );
  expect(
    (await fuzzArchive({ archive: "./m.mjs:Both" }, { ...BRIEF, cwd, members: "highs", shrinkTime: 0.01 })).readAs?.[0],
  ).toContain(".highs, maximises");
});

it("points to --exec for a language with no adapter", async () => {
  await expect(fuzzArchive({ archive: "front.jl" }, { cwd: folder({ "front.jl": "" }) })).rejects.toThrow(
    "no adapter for .jl files",
  );
});

it("holds a maximiser to minimising in the library, and says why it fails", async () => {
  const maximiser = fromFilter((points) => points.filter((point) => !points.some((other) => dominates(point, other))));
  expect(explain(await fuzz(maximiser, { runs: 50, bail: true }))).toContain(
    "It behaves as a maximiser. If that is meant, add --sense max",
  );
});

it.each(["m.mjs", "m.ts"])("says which lines of %s never ran", async (file) => {
  const source = `export default class Mine {
  members = [];
  add(point) {
    this.members = [point];
    if (point.length > 99) {
      this.trim();
    }
  }
  trim() {
    this.members.pop();
  }
  plot() {
    return 1;
  }
}`;
  const { neverRan } = await fuzzArchive(
    { archive: `./${file}` },
    { ...BRIEF, claims: ["membership"], cwd: folder({ [file]: source }) },
  );
  expect(neverRan?.map(({ first, last, function: name }) => [first, last, name])).toEqual([
    [6, 6, "add"],
    [9, 10, "trim"],
  ]);
});

it.each([
  ["nonDominatedSort", {}],
  ["paretoRank", { claims: ["ranks"] }],
])("%s with %j is a faulty sort if it counts dominators", async (name, settings) => {
  const source = `export const ${name} = (all) => all.map((p) => all.filter((q) => q.every((x, i) => x <= p[i]) && q.some((x, i) => x < p[i])).length);`;
  const cwd = folder({ "m.mjs": source });
  const result = await fuzzArchive({ archive: `./m.mjs:${name}` }, { ...BRIEF, ...settings, cwd });
  expect(explain(result)).toContain("belongs in front 2, and it is in front 3");
});
