import { expect, it } from "vitest";
import type { Comparison } from "../../spec/result.ts";
import { cli, cliJson } from "../support.ts";

it("compare agrees with what was measured on the archivers of later work", async () => {
  const expected = {
    ar1: "violated held held",
    "adaptive-eps-approx": "violated held violated",
    "adaptive-eps-pareto": "held held violated",
    nsga2: "violated violated violated",
    spea2: "violated violated violated",
    paes: "violated violated violated",
    hypervolume: "violated violated held",
    mga: "violated violated held",
  };
  const { result } = await cliJson<Comparison>(
    `compare ${Object.keys(expected).join(" ")} --claim pareto-only,no-deterioration,set-monotone`,
  );
  expect(
    Object.fromEntries(
      result.results.map((one) => [
        one.archive.name,
        one.claims
          .slice(1)
          .map((claim) => claim.status)
          .join(" "),
      ]),
    ),
  ).toEqual(expected);
});

it("compare prints the table and the three classic deteriorations", async () => {
  const { code, stdout } = await cli("compare");
  expect([code, stdout.match(/^✗ \S+ breaks no-deterioration.*capacity 3/gm)?.length]).toEqual([0, 3]);
  expect(stdout).toMatch(/^eps-pareto +✓/m);
});
