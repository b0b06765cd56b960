import { expect, it } from "vitest";
import { claimOf, cliJson, folder } from "../support.ts";

function fuzz(print: string, line = "", { beats = "<=", hello = "" } = {}) {
  const adapter = `import { createInterface } from "node:readline";
    const covers = (a, b) => a.every((x, i) => x ${beats} b[i]);
    let members = [];
    for await (const line of createInterface({ input: process.stdin })) {
      const { op, points = [] } = JSON.parse(line);
      if (op === "reset") members = [];
      for (const point of points)
        if (!members.some((member) => covers(member, point))) members = [...members.filter((member) => !covers(point, member)), point];
      const archive = members.map((member) => member.map((x) => Number(${print})));
      console.log(JSON.stringify({ hello: { protocol: 1, accepts: { senses: ["min"], maxSamples: 40 }, ${hello} }, reset: { ok: true }, add: { archive } }[op]));
    }`;
  const cwd = folder({ "adapter.mjs": adapter });
  return cliJson(`fuzz --runs 100 --claim pareto-front ${line}`.trim(), { cwd }, "--exec", "node adapter.mjs");
}

it.each(["x.toPrecision(15)", "x.toPrecision(6)", "x.toFixed(4)"])(
  "an adapter that prints %s is blamed, and its archive is not",
  async (print) => {
    const { code, result } = await fuzz(print);
    expect([code, result.error]).toEqual([3, expect.stringContaining("The adapter loses digits")]);
  },
);

it("such an adapter can pass, or fail, on plain cases", async () => {
  expect((await fuzz("x.toFixed(6)", "--domain plain")).code).toBe(0);
  const { code, result } = await fuzz("x.toFixed(6)", "", { beats: "<" });
  expect([code, claimOf(result, "pareto-only").counterexample?.level]).toEqual([1, "plain"]);
});

it.each([
  ["Math.fround(x)", ""],
  ["x.toFixed(1)", ""],
  ["x.toFixed(6)", "exact: true"],
])("an archive that stores %s breaks membership (%s)", async (print, hello) => {
  expect(claimOf((await fuzz(print, "", { hello })).result, "membership").status).toBe("violated");
});
