import { type ChildProcess, spawn } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { expect, onTestFinished } from "vitest";
import { emptyHarvest, type Harvest } from "../fuzz/block.ts";
import type { Campaign } from "../fuzz/campaign.ts";
import type { Driver } from "../fuzz/driver.ts";
import { addHarvest } from "../fuzz/search.ts";
import type { Config } from "../spec/case.ts";
import type { ClaimResult, Result } from "../results/result.ts";
import { campaignFor, type FuzzSettings } from "../src/engine/campaign.ts";
import { packagePath } from "../src/package.ts";
import type { ArchiveSource } from "../src/subjects/definition.ts";
import { inMemorySubject } from "../src/subjects/in-memory.ts";
import { harvests } from "./corpus/in-process.ts";

export const BIN = packagePath("bin/paretocheck.js");
/** Other people's files, which are not part of this repository. */
export const DATA = packagePath("../shared/data");
export const HAS_DATA = existsSync(DATA);
export const SEEDED = { seed: 20_020_901 };

export function config(overrides: Partial<Config> = {}): Config {
  return { objectives: 2, sense: ["min", "min"], epsilon: null, capacity: null, seed: 1, ...overrides };
}

/** A folder with these files in it, removed after the test. A concurrent test passes its own `onTestFinished`. */
export function folder(files: Record<string, string | Buffer> = {}, afterwards = onTestFinished): string {
  const path = mkdtempSync(join(tmpdir(), "paretocheck-test-"));
  afterwards(() => rmSync(path, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return path;
}

export interface Ran {
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunOptions {
  readonly cwd?: string;
  readonly input?: string | Buffer;
  readonly env?: Record<string, string>;
  readonly onStart?: (child: ChildProcess) => void;
}

export function exec(
  command: string,
  args: readonly string[],
  { cwd = folder(), input, env, onStart }: RunOptions = {},
): Promise<Ran> {
  const child = spawn(command, args, { cwd, env: { ...process.env, GITHUB_STEP_SUMMARY: "", NO_COLOR: "1", ...env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const)
    child[name].setEncoding("utf8").on("data", (text: string) => (output[name] += text));
  child.stdin.on("error", () => {}).end(input);
  onStart?.(child);
  return new Promise((resolve, reject) =>
    child.on("error", reject).on("close", (code) => resolve({ code, ...output })),
  );
}

/** Words of `line` are arguments; `more` are arguments that may have spaces in them. */
export function cli(line: string, options: RunOptions = {}, ...more: string[]): Promise<Ran> {
  return exec(process.execPath, [BIN, ...line.split(" "), ...more], options);
}

export async function cliJson<Report = Result>(
  line: string,
  options: RunOptions = {},
  ...more: string[]
): Promise<Ran & { result: Report }> {
  const ran = await cli(`${line} --json`, options, ...more);
  if (!ran.stdout) throw new Error(`No result (exit ${ran.code}): ${ran.stderr}`);
  return { ...ran, result: JSON.parse(ran.stdout) as Report };
}

export function claimOf(result: Result, id: string): ClaimResult {
  const claim = result.claims.find((one) => one.id === id);
  if (!claim) throw new Error(`${id} was not judged`);
  return claim;
}

/** The search alone, in this thread: no shrinking. */
export async function harvestOf(campaign: Campaign, driver: Driver): Promise<Harvest> {
  const sum = emptyHarvest();
  for await (const harvest of harvests(campaign, driver)) {
    addHarvest(sum, harvest);
    if (campaign.bail && sum.failed) break;
  }
  return sum;
}

export function searchInProcess(source: ArchiveSource, settings: FuzzSettings): Promise<Harvest> {
  const subject = inMemorySubject(source);
  return harvestOf(campaignFor(subject, { claims: subject.profile.claims, ...settings }), subject.drivers[0]);
}

export async function succeeds(cwd: string, line: string): Promise<string> {
  const [command, ...args] = line.split(" ");
  const { code, stdout, stderr } = await exec(command, args, { cwd });
  expect(code, `${line}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

/** A repository of the working tree as it is, with nothing built or installed. */
export async function freshClone(): Promise<string> {
  const clone = folder();
  cpSync(packagePath(), clone, {
    recursive: true,
    filter: (path) => !/^(?:node_modules|dist|\.cache|\.git)$/.test(relative(packagePath(), path)),
  });
  for (const line of [
    "git init -q",
    "git add -A",
    "git -c user.name=test -c user.email=test@example.invalid commit -qm snapshot",
  ])
    await succeeds(clone, line);
  return clone;
}

export function notebook(...sources: string[]): string {
  const cells = sources.map((source) => ({ cell_type: "code", source: source.split(/(?<=\n)/) }));
  return JSON.stringify({
    nbformat: 4,
    cells: [{ cell_type: "markdown", source: "def pareto_front(): ..." }, ...cells],
  });
}
