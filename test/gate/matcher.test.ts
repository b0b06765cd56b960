import { expect, it } from "vitest";
import { type Config, createArchive, fromFilter } from "../../src/index.ts";
import "../../src/vitest.ts";

const builtin = (name: string) => (config: Config) => createArchive(name, config);

it("asserts a theorem in one line", async () => {
  await expect(builtin("eps-pareto")).toSatisfyClaims("theorem-2", { runs: 100 });
  await expect(fromFilter((points) => points)).not.toSatisfyClaims("non-dominated");
});

it("fails with the step table", async () => {
  await expect(expect(builtin("eps-approx")).toSatisfyClaims("theorem-2")).rejects.toThrow(
    /breaks pareto-only[^]*step +offered +archive afterwards/,
  );
});

it("does not let .not pass on an archive that could not be judged", async () => {
  await expect(expect(builtin("nsga2")).not.toSatisfyClaims("capacity", { capacity: 1e6, runs: 50 })).rejects.toThrow(
    "untested",
  );
});
