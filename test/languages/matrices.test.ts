import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { packagePath } from "../../src/package.ts";
import { cli, cliJson, folder } from "../support.ts";

const SUBJECTS = [
  {
    file: "subjects.m",
    slip: ["a <= others", "a < others"],
    spoilt: ["undominated", "determine_domination", "nd_ranks", "sort_into_cells"],
    readings: {
      undominated: "a filter: takes a matrix, returns a mask, minimises",
      positions: "returns positions",
      rows_and_positions: "returns the survivors, minimises",
      maximal_columns: "takes a row for each objective, returns the survivors, maximises",
      determine_domination: "a struct array with .Cost, returns what is dominated in .IsDominated",
      nondominated_structs: "a struct array with .obj, returns the survivors",
      nd_ranks: "a sort: takes a matrix, returns ranks",
      sort_into_cells: "a sort: takes a matrix, returns fronts",
      select_by_rank: "a selection: takes a matrix and how many to keep",
    },
  },
  {
    file: "subjects.R",
    slip: ["a <= t(others)", "a < t(others)"],
    spoilt: ["positions", "of_frame", "nd_ranks", "sort_into_list"],
    readings: {
      positions: "a filter: takes a matrix, returns positions, minimises",
      dropping_rows: "takes a matrix, returns the survivors",
      of_frame: "takes a data frame, returns the survivors, minimises",
      named_columns: "takes a data frame, returns the survivors, maximises, 2 objectives only",
      two_vectors: "a column for each objective, returns positions in .index",
      of_records: "a list of lists with .cost",
      nd_ranks: "a sort: takes a matrix, returns ranks",
      sort_into_list: "a sort: takes a matrix, returns fronts",
      select_by_rank: "a selection: takes a matrix and how many to keep",
    },
  },
];

describe.each(SUBJECTS)("$file", ({ file, slip: [right, wrong], spoilt, readings }) => {
  const source = readFileSync(packagePath("test/conventions", file), "utf8");
  const fuzz = (name: string, text: string) =>
    cliJson(`fuzz ${file}:${name} --runs 100 --jobs 1`, { cwd: folder({ [file]: text }) });

  it.each(Object.entries(readings))("%s passes, read as %s", async (name, reading) => {
    const { code, result } = await fuzz(name, source);
    expect([code, result.readAs?.[0]]).toEqual([0, expect.stringContaining(reading)]);
  });

  it.each(spoilt)("%s fails on two samples once it mishandles ties", async (name) => {
    const { code, result } = await fuzz(name, source.replace(right, wrong));
    const failed = result.claims.find(({ decides, status }) => decides && status === "violated");
    expect([code, failed?.counterexample?.steps.flat().length]).toEqual([1, 2]);
  });

  it("lists its functions when none is named", async () => {
    expect(await cli(`fuzz ${file}`, { cwd: folder({ [file]: source }) })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("nd_ranks"),
    });
  });
});

it.each([
  ["front.m", "function keep = front(costs)\n  keep = error('needs a licence');\nend\n", "wrapped.m"],
  ["front.R", "front <- function(costs) stop('needs a licence')\n", "wrapper.R"],
])("%s, which cannot be called, is not accused", async (file, source, wrapper) => {
  const { code, stderr } = await cli(`fuzz ${file}`, { cwd: folder({ [file]: source }) });
  expect([code, stderr.includes("needs a licence"), stderr.includes(wrapper)]).toEqual([2, true, true]);
});
