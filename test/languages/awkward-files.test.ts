import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { PYTHON } from "../../audit/libraries.ts";
import { packagePath } from "../../src/package.ts";
import { cli, cliJson, exec } from "../support.ts";

const cwd = mkdtempSync(join(tmpdir(), "paretocheck-test-"));
const env = { PATH: [dirname(PYTHON), process.env.PATH].join(delimiter) };
const POINTS = [
  [1.5, 9],
  [2.5, 4],
  [3.5, 2.5],
  [4, 5],
];

async function shell(line: string): Promise<void> {
  const { code, stderr } = await exec("sh", ["-c", line], { cwd, env });
  expect(code, `${line}\n${stderr}`).toBe(0);
}

async function expectPoints(file: string): Promise<void> {
  const { code, result } = await cliJson("check --claim non-dominated", { cwd }, "--final", file);
  expect([code, result.members]).toEqual([1, POINTS]);
}

beforeAll(async () => {
  await shell(`python ${packagePath("test/languages/writers/awkward.py")}`);
  await shell("xz -k run.txt && bzip2 -k run.txt && zstd -q run.txt");
  await shell(`octave-cli --eval "F = load('run.txt'); X = [1; 2; 3; 4]; S = sparse(F);
    save('-text', 'two it''s.txt', 'F', 'X'); save('-text', 'sparse.txt', 'S'); save('-binary', 'run.bin', 'F')"`);
  await shell(`Rscript -e "run <- read.table('run.txt'); saveRDS(run, 'run.rds'); save(run, file = 'run.RData')"`);
});
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

it.each(["index.parquet", "index.json", "structs.mat", "platemo.mat", "text.npz"])("reads %s", expectPoints);

it("reads the snapshots and constraints of a PlatEMO result", async () => {
  const { result } = await cliJson("check --snapshots platemo.mat --claim no-deterioration", { cwd });
  expect(result).toMatchObject({ verdict: "pass", snapshots: 2, files: [{ rows: 7, infeasible: 1 }] });
});

it.each([
  ["formula.xlsx", /"cost" may be an objective, but no values were saved/],
  ["objects.npz", /"found" may hold the objectives/],
  ["complex.mat", /"found" may hold the objectives/],
  ["platemo-other.mat", /PlatEMO result.*result\{end\}\.objs/],
])("judges nothing else in place of what %s holds", async (file, message) => {
  expect(await cli(`check --final ${file}`, { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

it.each([
  ["run.txt.xz", "xz"],
  ["run.txt.bz2", "bzip2"],
  ["run.txt.zst", "zstd"],
  ["run.pickle", "pickle"],
  ["v4.mat", "MAT file of version 4"],
  ["pandas.h5", "HDF5"],
  ["plain.h5", "HDF5"],
  ["run.bin", "Octave binary"],
  ["two it's.txt", "Octave text"],
  ["sparse.txt", "Octave text"],
  ["run.feather", "Feather"],
  ["study.db", "SQLite"],
  ["run.rds", ".rds"],
  ["run.RData", ".RData"],
])("names the format of %s, and prints a command that converts it", async (file, format) => {
  const { code, stderr } = await cli("check --final", { cwd }, file);
  expect([code, stderr]).toEqual([2, expect.stringContaining(format)]);
  await shell(stderr.split("To convert it: ")[1]);
  await expectPoints(readdirSync(cwd).find((name) => name.startsWith(`${file}.`)) ?? "");
});
