// The files in format-1/ were written by the first release, and are never regenerated.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import type { Comparison, Result } from "../../results/result.ts";
import { COMMANDS } from "../../src/cli/commands.ts";
import { flagsOf } from "../../src/cli/options.ts";
import { replayCases } from "../../src/engine/replay.ts";
import { loadSaved } from "../../src/files/counterexamples.ts";
import { loadConfig } from "../../src/gate/config.ts";
import { runGate } from "../../src/gate/gate.ts";
import { mergeFiles } from "../../src/gate/merge-files.ts";
import * as library from "../../src/index.ts";
import { packagePath } from "../../src/package.ts";
import { openSubject } from "../../src/subjects/open.ts";
import { folder } from "../support.ts";

const FIXTURES = packagePath("test/released/format-1");
const fixture = (name: string) => join(FIXTURES, name);
const stored = <Report>(name: string) => JSON.parse(readFileSync(fixture(name), "utf8")) as Report;
const essence = ({ verdict, cases, claims }: Result) => ({
  verdict,
  cases,
  claims: claims.map(({ id, status, expected, tested, counterexample }) => ({
    id,
    status,
    expected,
    tested,
    steps: counterexample?.steps,
  })),
});

describe("what format 1 stored", () => {
  it.each([
    "fuzz.json",
    "check.json",
    "saved/crowding/no-deterioration.fb84c36f.json",
    "saved/newest-mjs/complete.fa81db7f.json",
  ])("%s replays every counterexample, step for step", async (name) => {
    const { ref, cases, tolerance } = loadSaved(fixture(name));
    const subject = await openSubject(ref, { cwd: FIXTURES });
    const { claims } = await replayCases(subject, cases, tolerance).finally(() => subject.connection.close());
    const before = stored<Result>(name).claims.filter(({ counterexample }) => counterexample);
    expect(claims).toMatchObject(before.map(({ id, counterexample }) => ({ id, status: "violated", counterexample })));
  });

  it("a gate config passes as it did, on its saved counterexamples", async () => {
    const cwd = folder();
    cpSync(FIXTURES, cwd, { recursive: true });
    const { verdict, results, notes } = await runGate(loadConfig(join(cwd, "paretocheck.config.json")), { jobs: 1 });
    const files = results.flatMap(({ claims }) => claims.flatMap(({ file }) => file?.split("/").at(-1) ?? []));
    expect([verdict, notes, files]).toEqual(["pass", [], ["no-deterioration.fb84c36f.json", "complete.fa81db7f.json"]]);
  });

  it("a gate's shards merge to what its whole run gave", () => {
    const merged = mergeFiles(
      [1, 2].map((index) => fixture(`gate-shard-${index}.json`)),
      () => undefined,
    ) as Comparison;
    expect(merged.results.map(essence)).toEqual(stored<Comparison>("gate.json").results.map(essence));
  });

  it("a search's shards merge", () => {
    const merged = mergeFiles(
      [1, 2].map((index) => fixture(`fuzz-shard-${index}.json`)),
      () => undefined,
    );
    expect(merged).toMatchObject({
      verdict: "fail",
      cases: 100,
      claims: [{ status: "held" }, { counterexample: { level: "plain" } }],
    });
  });
});

it("keeps the released exports", () => {
  expect(Object.keys(library)).toEqual(
    expect.arrayContaining(["cases", "createArchive", "explain", "fromFilter", "fromSelection", "fromSort", "fuzz"]),
  );
  const declared = readFileSync(packagePath("dist/src/index.d.ts"), "utf8");
  const types =
    "Accepts Archive ArchiveDefinition ArchiveSource BuiltinArchive Case ClaimResult Config ConfigOptions Counterexample FuzzOptions Result Sense Vector";
  expect(types.split(" ").filter((name) => !new RegExp(String.raw`^export .*\b${name}\b`, "m").test(declared))).toEqual(
    [],
  );
});

it.each(
  ["format-1", "readings", "formulas"]
    .flatMap((release) =>
      readFileSync(packagePath("test/released", release, "flags.txt"), "utf8")
        .trim()
        .split("\n"),
    )
    .map((line) => line.split(" ")),
)("keeps the released flags of %s", (name, ...flags) => {
  const command = COMMANDS.find(({ usage }) => usage.split(" ")[0] === name);
  expect(flagsOf(command?.options ?? [])).toEqual(expect.arrayContaining(flags));
});
