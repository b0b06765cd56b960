// What names and signatures promise, the causes of failures, and what a pass and `init` say.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fails } from "../../results/verdict.ts";
import type { FuzzSettings } from "../../src/engine/campaign.ts";
import { fuzzArchive } from "../../src/engine/fuzz.ts";
import { claimOf, cli, folder } from "../support.ts";

const BRIEF = { runs: 200, maxSamples: 30, jobs: 1, bail: true, shrinkTime: 0.2, surveys: false };
const DOMINATES = "a.every((x, i) => x <= b[i]) && a.some((x, i) => x < b[i])";
const HELPERS = `
const dominates = (a, b) => ${DOMINATES};
const unbeaten = (points) => points.filter((p, k) => !points.some((q, j) => j !== k && dominates(q, p)));
function crowding(front) {
  const distances = front.map(() => 0);
  for (const i of front[0].keys()) {
    const line = [...front.keys()].sort((a, b) => front[a][i] - front[b][i]);
    const range = front[line.at(-1)][i] - front[line[0]][i] || 1;
    line.forEach((k, at) => (distances[k] += at === 0 || at === line.length - 1 ? Infinity : (front[line[at + 1]][i] - front[line[at - 1]][i]) / range));
  }
  return distances;
}
function survive(points, size, measure = crowding) {
  const front = unbeaten(points);
  if (front.length === 0) return [];
  if (front.length <= size) return [...front, ...survive(points.filter((p) => !front.includes(p)), size - front.length, measure)];
  const distances = measure(front);
  return [...front.keys()].sort((a, b) => distances[b] - distances[a] || 0).slice(0, size).map((k) => front[k]);
}
const bySum = (front) => front.map((p) => -p.reduce((a, b) => a + b));
`;

/** Exports one definition, beside the helpers with one edit. */
function moduleWith(definition: string, [before, after] = ["", ""]): { archive: string; cwd: string } {
  const name = /^\w+ (\w+)/.exec(definition)?.[1];
  return {
    archive: `./m.mjs:${name}`,
    cwd: folder({ "m.mjs": `${HELPERS.replace(before, after)}\nexport ${definition}` }),
  };
}

async function judged(definition: string, edit?: [string, string], settings: FuzzSettings = {}) {
  const { archive, cwd } = moduleWith(definition, edit);
  const result = await fuzzArchive({ archive }, { ...BRIEF, cwd, ...settings });
  const broken = result.claims.filter(fails);
  return { result, broken: broken.map(({ id }) => id), cause: broken.find(({ cause }) => cause)?.cause?.id };
}

const selection = (name: string, measure = "crowding") =>
  `function ${name}(points, n) { return survive(points, n, ${measure}); }`;

describe("NSGA-II", () => {
  it.each([
    [["", ""], "scaled by the front's range"],
    [[" / range", ""], "not scaled"],
  ] as [[string, string], string][])("is recognised under any name, after the edit %j", async (edit, variant) => {
    const { result } = await judged(selection("choose"), edit, { surveys: true });
    expect([result.verdict, claimOf(result, "follows-nsga2").variant]).toEqual([
      "pass",
      `crowding distance ${variant}`,
    ]);
  });

  it.each([
    ["nsga2Select", ["follows-nsga2"]],
    ["selNSGAII", ["follows-nsga2"]],
    ["spea2Survivors", ["follows-spea2"]],
    ["nsga2WithPreference", []],
    ["nsgaiiiSelect", []],
    ["select", []],
  ])("a choice by the sum, called %s, breaks %j", async (name, claims) => {
    expect((await judged(selection(name, "bySum"))).broken).toEqual(claims);
  });

  it.each([
    ["select", "distances[b] - distances[a]", "distances[a] - distances[b]", "crowding-reversed"],
    ["nsga2", "? Infinity :", "? 0 :", "ends-not-protected"],
    ["nsga2", "distances[k] +=", "distances[at] +=", "distances-misplaced"],
    ["nsga2", "/ range", "* range", undefined],
  ])("%s with %s as %s fails, with the cause %s", async (name, before, after, cause) => {
    expect(await judged(selection(name), [before, after])).toMatchObject({ broken: ["follows-nsga2"], cause });
  });

  it("passes in a few lines, with no cross", async () => {
    const { archive, cwd } = moduleWith(selection("nsga2"));
    const { code, stdout } = await cli(`fuzz ${archive} --runs 200 --max-samples 30 --shrink-time 0.1`, { cwd });
    expect([code, stdout.includes("✗")]).toEqual([0, false]);
    expect(stdout).toContain("✓ It follows NSGA-II (crowding distance scaled by the front's range), in 200 cases.");
    expect(stdout).toContain("Like every NSGA-II, it can deteriorate");
  });

  it("is held to its variant by the config that init writes, on any seed", async () => {
    const { archive, cwd } = moduleWith(selection("choose"));
    await cli(`init ${archive} --max-samples 30`, { cwd });
    const path = join(cwd, "paretocheck.config.json");
    const config = JSON.parse(readFileSync(path, "utf8")) as { archives: { claims: string[]; variant: string }[] };
    expect(config.archives[0]).toMatchObject({
      variant: "front-range",
      claims: expect.arrayContaining(["follows-nsga2@plain", "front-order@plain"]),
    });
    expect((await cli("gate --seed 7 --runs 200", { cwd })).code).toBe(0);
    writeFileSync(join(cwd, "m.mjs"), readFileSync(join(cwd, "m.mjs"), "utf8").replace(" / range", ""));
    expect(await cli("gate --runs 200", { cwd })).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("breaks follows-nsga2"),
    });
  });
});

it.each([
  ["a.every((x, i) => x < b[i])", "strictly-better-in-all"],
  ["a.every((x, i) => x <= b[i])", "equal-points-remove-each-other"],
  ["a.map((x, i) => x - b[i]).find(Boolean) < 0", "lexicographic-order"],
  [`((a, b) => ${DOMINATES})(a.slice(0, -1), b.slice(0, -1))`, "objective-ignored"],
])("a filter that compares by %s has the cause %s", async (comparison, cause) => {
  const filter = "function paretoFront(points) { return unbeaten(points); }";
  expect(await judged(filter, [DOMINATES, comparison])).toMatchObject({ result: { verdict: "fail" }, cause });
});

describe("a reading that contradicts the name or the parameters", () => {
  const archive = (name: string, parameter: string, body: string) =>
    `class ${name} { members = []; constructor(${parameter}) { this.${parameter} = ${parameter}; } add(p) { ${body} } }`;
  const ADD =
    "if (this.members.some((m) => m.every((x, i) => x <= p[i]))) return; this.members = unbeaten([...this.members, p]);";

  it.each([
    ["function fastNonDominatedSort(points) { return [unbeaten(points)]; }", "ranks"],
    ["function survival(points, nSurvive) { return unbeaten(points); }", "capacity"],
    ["function paretoFront(points) { return points.filter((p) => !unbeaten(points).includes(p)); }", "complete"],
    ['function paretoFront(points, sense = "min") { return unbeaten(points); }', "complete"],
    [archive("Forgets", "capacity", `${ADD} if (this.members.length > this.capacity) this.members = [p];`), "fills"],
    [
      archive(
        "LastInBox",
        "epsilon",
        `const box = (q) => q.map((x, i) => Math.floor(x / (this.epsilon[i] ?? this.epsilon)));
        if (this.members.some((m) => dominates(box(m), box(p)))) return;
        this.members = [...this.members.filter((m) => !box(p).every((x, i) => x <= box(m)[i])), p];`,
      ),
      "no-deterioration",
    ],
  ])("%s breaks %s", async (definition, claim) => {
    expect((await judged(definition, undefined, { bail: false })).broken).toContain(claim);
  });

  it.each([
    'function paretoFront(points, sense = "min") { return sense === "min" ? unbeaten(points) : points.filter((p) => !points.some((q) => dominates(p, q))); }',
    "function dominatedPoints(points) { return points.filter((p) => !unbeaten(points).includes(p)); }",
    archive(
      "Halves",
      "capacity",
      `${ADD} if (this.members.length > this.capacity) this.members = survive(this.members, Math.ceil(this.capacity / 2));`,
    ),
  ])("but %s passes", async (definition) => {
    expect((await judged(definition)).result.verdict).toBe("pass");
  });

  it.each([
    "function nonDominatedSort(points) { return survive(points, points.length).map((p) => points.indexOf(p)); }",
    "function nonDominatedSort(points) { return [points.map((p) => unbeaten(points).includes(p))]; }",
  ])("does not take the answer of %s for ranks", async (definition) => {
    await expect(judged(definition)).rejects.toThrow("nothing was judged");
  });

  it("judges a sort that gives the best few in order as a selection", async () => {
    const { result } = await judged(selection("nonDominatedSort").replaceAll(/\bn\b/g, "maxItems"));
    expect([result.verdict, result.archive.as]).toEqual(["pass", "selection"]);
  });

  it("does not accuse a truncation that counts on being given one front", async () => {
    const truncate =
      "function truncate(points, n) { const d = crowding(points); return [...points.keys()].sort((a, b) => d[b] - d[a] || 0).slice(0, n); }";
    await expect(judged(truncate)).rejects.toThrow("cuts down one front");
  });
});
