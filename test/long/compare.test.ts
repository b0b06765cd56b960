import { expect, it } from "vitest";
import type { Comparison } from "../../results/result.ts";
import { claimOf, cli, cliJson } from "../support.ts";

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

it("compare shows no cell as held that has a known counterexample", async () => {
  const { result } = await cliJson<Comparison>("compare adaptive-eps-approx-literal --runs 1 --claim eps-coverage");
  expect(claimOf(result.results[0], "eps-coverage").counterexample?.notes?.[0]).toContain("known counterexample");
});

it.each([1, 2])(
  "demo tells the story on one screen, with a deterioration in both objectives (seed %i)",
  async (seed) => {
    const { code, stdout } = await cli(`demo --seed ${seed}`);
    const [member, old] = (/It holds \((.*)\), though it held the better \((.*)\)/.exec(stdout) ?? [])
      .slice(1)
      .map((text) => text.split(", "));
    expect([code, stdout.split("\n").length < 32, member.map((x, i) => x !== old[i])]).toEqual([0, true, [true, true]]);
    expect(stdout).toMatch(/^Algorithm 3 \S+(?: +✓ held){4}$/m);
    expect(stdout.match(/^(?:SPEA|NSGA-II|PAES) .*✗ broken$/gm)).toHaveLength(3);
  },
);
