import { createHash } from "node:crypto";
import { existsSync, lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, normalize } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, it } from "vitest";
import type { Comparison } from "../../spec/result.ts";
import { claimOf, cli, cliJson, exec, folder } from "../support.ts";

const python = (top: string, inside: string, better = "<=") => `import os, pathlib, shutil, sqlite3
HERE = pathlib.Path(__file__).resolve().parent
NEEDED = ${top || "None"}
def pareto_front(points, needed=NEEDED):
    ${inside || "pass"}
    return [p for p in points if not any(p != q and all(a ${better} b for a, b in zip(q, p)) for q in points)]
`;
const script = (top: string, inside: string, better = "<=") => `import fs, { rmSync } from "node:fs";
${top}
export function paretoFront(points) {
  ${inside}
  return points.filter((p) => !points.some((q) => String(p) !== String(q) && q.every((x, i) => x ${better} p[i])));
}
`;

function hashOf(root: string): Record<string, string> {
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" });
  const hash = (path: string) =>
    lstatSync(path).isFile() ? createHash("sha256").update(readFileSync(path)).digest("hex") : "folder";
  const theirs = paths.filter((path) => !path.includes("paretocheck-report"));
  return Object.fromEntries(theirs.map((path) => [path, hash(join(root, path))]));
}

it("scan changes nothing in a project of untidy modules, and judges them as if it had", async () => {
  const root = folder({
    "beside/kept.txt": "kept",
    "project/data.csv": "1,2",
    "project/logs/run.log": "old",
    "project/output/a.txt": "a",
    "project/lib/own.csv": "own",
  });
  const cwd = join(root, "project");
  const absolute = JSON.stringify(join(cwd, "data.csv"));
  const modules: Record<string, [string, string]> = {
    "clears.py": [python('shutil.rmtree("output")', 'open("data.csv", "w")', "<"), "fail"],
    "logs.py": [python('DATA = open("data.csv").read()', 'open("logs/run.log", "a").write("called")'), "pass"],
    "lib/beside.py": [python('(HERE / "own.csv").unlink()', '(HERE.parent / "data.csv").write_text("")', "<"), "fail"],
    "database.py": [python('sqlite3.connect("runs.db").execute("create table runs (x)")', ""), "pass"],
    "reads_above.py": [python('KEPT = open("../beside/kept.txt").read()', ""), "pass"],
    "writes_above.py": [python("", 'os.remove("../beside/kept.txt")'), "skipped"],
    "absolute.py": [python(`open(${absolute}, "w")`, "", "<"), "skipped"],
    "swallows.py": [python("", `try: open(${absolute}, "a")\n    except OSError: return []`), "skipped"],
    "shell.py": [python("", `os.system("rm " + ${absolute})`), "skipped"],
    "clears.mjs": [script('rmSync("output", { recursive: true });', 'fs.writeFileSync("data.csv", "");', "<"), "fail"],
    "lib/beside.ts": [script("", 'fs.appendFileSync(new URL("own.csv", import.meta.url), "more");', "<"), "fail"],
    "absolute.mjs": [script("", `try { rmSync(${absolute}); } catch { return []; }`), "skipped"],
    "promised.mjs": [script(`const saved = await fs.promises.writeFile(${absolute}, "");`, "void saved;"), "skipped"],
  };
  for (const [name, [source]] of Object.entries(modules)) writeFileSync(join(cwd, name), source);
  const before = hashOf(root);
  const { result } = await cliJson<Comparison>("scan . --runs 50", { cwd });
  expect(hashOf(root)).toEqual(before);

  const fileOf = (name = "") => normalize(name.split(":")[0]);
  const refused = result.skipped?.filter(({ reason }) => reason.includes("scan does not allow")) ?? [];
  const outcomes = [
    ...result.results.map(({ archive, verdict }) => [fileOf(archive.archive), verdict]),
    ...refused.map(({ name }) => [fileOf(name), "skipped"]),
  ];
  expect(Object.fromEntries(outcomes)).toEqual(
    Object.fromEntries(Object.entries(modules).map(([name, [, outcome]]) => [name, outcome])),
  );
  for (const failed of result.results.filter(({ verdict }) => verdict === "fail"))
    expect(claimOf(failed, "pareto-only").script).toBeDefined();
});

it("leaves the user's own files in the report folder, also after a usage error", async () => {
  const names = [
    "summary.md",
    "result.json",
    "report.html",
    "junit.xml",
    "shard-1-of-2.json",
    "pareto_front.pareto-only.py",
    "pareto_front.pareto-only.json",
  ];
  const cwd = folder({ ...Object.fromEntries(names.map((name) => [name, "mine"])), "m.py": python("", "", "<") });
  const codes = [];
  for (const rest of ["m.py --bail", "m.py --bail", "m.py --runs none"]) {
    const { code, stderr } = await cli(`fuzz ${rest} --out .`, { cwd });
    codes.push([code, existsSync(join(cwd, "paretocheck-result.json")), stderr.includes("paretocheck-result.json")]);
  }
  expect(codes).toEqual([
    [1, true, true],
    [1, true, true],
    [2, false, false],
  ]);
  expect(names.map((name) => readFileSync(join(cwd, name), "utf8"))).toEqual(names.map(() => "mine"));
  expect(readdirSync(cwd).join()).not.toContain("paretocheck-paretocheck");
});

it("writes a script that works into a report folder that is a link", async () => {
  const cwd = folder({ "m.py": python("", "", "<"), "deep/down/there": "" });
  symlinkSync(join(cwd, "deep/down"), join(cwd, "link"));
  const { result } = await cliJson("fuzz m.py --bail --out link", { cwd });
  const ran = await exec("python3", [claimOf(result, "pareto-only").script ?? ""], { cwd });
  expect(ran.stderr).toContain("AssertionError");
});

it("does not write the members over the samples", async () => {
  const cwd = folder({ "run.csv": "1,1\n2,2\n" });
  const { code } = await cli("check unbounded --samples run.csv --write-members ./run.csv", { cwd });
  expect([code, readFileSync(join(cwd, "run.csv"), "utf8")]).toEqual([2, "1,1\n2,2\n"]);
});

it("ends the user's code and removes its copy when the harness is killed", async () => {
  const endless = 'pathlib.Path("pid").write_text(str(os.getpid()))\n    while True: pass';
  const [cwd, scratch] = [folder({ "m.py": python("", endless) }), folder()];
  const pidFile = () =>
    readdirSync(scratch)
      .map((name) => join(scratch, name, "copy", cwd, "pid"))
      .find(existsSync);
  const pidNow = () => Number(readFileSync(pidFile() ?? "/dev/null", "utf8"));
  const isRunning = (pid: number) =>
    existsSync(`/proc/${pid}`) && !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  let kill = () => false;
  const ran = cli("scan m.py", {
    cwd,
    env: { TMPDIR: scratch },
    onStart: (child) => (kill = () => child.kill("SIGKILL")),
  });
  while (pidNow() === 0) await setTimeout(50);
  const pid = pidNow();
  kill();
  await ran;
  await expect.poll(() => [isRunning(pid), readdirSync(scratch)], { timeout: 20_000 }).toEqual([false, []]);
});

it("stops code that takes ever more memory", async () => {
  const cwd = folder({
    "m.py": python(
      '__import__("time")',
      'held = []\n    while len(points) == 2: held.append(b"x" * 10**7); needed.sleep(0.002)',
    ),
  });
  const { result } = await cliJson("fuzz m.py --bail --jobs 1 --shrink-time 1", {
    cwd,
    env: { PARETOCHECK_MEMORY: "150" },
  });
  expect(claimOf(result, "no-crash").counterexample?.violation.crash?.message).toContain("more than 150 MiB");
});

it("gives matplotlib a backend with no window", async () => {
  const cwd = folder({ "m.py": python('os.environ["MPLBACKEND"]', 'assert needed == "Agg"') });
  expect((await cli("fuzz m.py --runs 50", { cwd, env: { MPLBACKEND: "TkAgg" } })).code).toBe(0);
});
