import { join } from "node:path";
import { expect, it } from "vitest";
import { JARS, PYTHON } from "../../audit/libraries.ts";
import { messageOf } from "../../base/errors.ts";
import { parseOptions } from "../../src/cli/options.ts";
import { openFile } from "../../src/files/read.ts";
import { packagePath } from "../../src/package.ts";
import { cli, exec, folder } from "../support.ts";

const readDataset = async (path: string, options = {}) => (await (await openFile(path, options)).read()).rows;

interface Truth {
  readonly file: string;
  readonly rows: number[][];
  readonly feasible: boolean[] | null;
  readonly asks?: string | null;
  readonly senses: string[] | null;
  /** The decimals that the writer keeps. */
  readonly digits: number;
}

async function expectReadRightly(cwd: string, { file, rows, feasible, asks, senses, digits }: Truth): Promise<void> {
  const given = (asks?.match(/--\S+ \S+/g) ?? []).map((option) => option.slice(2).split(" "));
  const refusal = await readDataset(join(cwd, file)).then(() => undefined, messageOf);
  for (const [name, value] of given) expect.soft(refusal ?? "no refusal", file).toContain(`--${name} ${value}`);
  const dataset = await readDataset(join(cwd, file), parseOptions(Object.fromEntries(given))).catch(messageOf);
  if (typeof dataset === "string") return expect.soft(dataset, file).toBe("read");
  const close = rows.map((row) => row.map((x) => expect.closeTo(x, digits - Math.log10(1 + Math.abs(x)))));
  const read = {
    rows: dataset.store.slice(0, dataset.rows),
    feasible: dataset.infeasibilities?.map((amount) => amount === 0) ?? null,
    senses: dataset.senses ?? null,
  };
  return expect.soft(read, file).toEqual({ rows: close, feasible, senses });
}

async function truthsFrom(command: string, args: string[], cwd: string): Promise<Truth[]> {
  const { code, stdout, stderr } = await exec(command, args, { cwd });
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout.trim().split("\n").at(-1) ?? "") as Truth[];
}

it("reads what pymoo, Platypus, Optuna, DEAP and pandas write, or names the option that does", async () => {
  const cwd = folder();
  const truths = await truthsFrom(PYTHON, [packagePath("test/languages/writers/write.py")], cwd);
  expect(truths.length).toBeGreaterThan(90);
  for (const truth of truths) await expectReadRightly(cwd, truth);
  expect((await cli("check --final deap.pickle", { cwd })).stderr).toMatch(/Python pickle.*read_pickle/);

  // The members' own rows can be read again.
  for (const file of ["pymoo.npz", "pymoo.mat", "optuna.parquet", "optuna.json", "optuna.xlsx", "pymoo-printed.txt"]) {
    expect((await cli(`check unbounded --samples ${file} --write-members kept`, { cwd })).code).toBe(0);
    expect(await cli(`check --samples ${file} --final kept --claim pareto-front`, { cwd }), file).toMatchObject({
      code: 0,
    });
  }
});

it("reads what MOEA Framework writes, whatever its variables and constraints", async () => {
  const cwd = folder();
  const truths = await truthsFrom(
    "java",
    ["-cp", `${JARS}/*`, packagePath("test/languages/writers/WriteResults.java")],
    cwd,
  );
  expect(truths.filter(({ feasible }) => feasible?.includes(true) && feasible.includes(false))).toHaveLength(4);
  for (const truth of truths) await expectReadRightly(cwd, truth);
});
