import { createHash } from "node:crypto";
import { existsSync, lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, normalize } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, it } from "vitest";
import type { Comparison } from "../../results/result.ts";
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

const PROTECTIONS = ["landlock", "bubblewrap", "hooks"];

function untidyProject(): { root: string; cwd: string; absolute: string } {
  const root = folder({
    "beside/kept.txt": "kept",
    "project/data.csv": "1,2",
    "project/logs/run.log": "old",
    "project/output/a.txt": "a",
    "project/lib/own.csv": "own",
  });
  return { root, cwd: join(root, "project"), absolute: JSON.stringify(join(root, "project/data.csv")) };
}

it.each(PROTECTIONS)(
  "scan changes nothing in an untidy project with %s, and judges it as if it had",
  async (protection) => {
    const { root, cwd, absolute } = untidyProject();
    const worker = `import multiprocessing as m; p = m.get_context("spawn").Process(target=os.remove, args=[${absolute}]); p.start(); p.join(); assert not p.exitcode, "Permission denied"`;
    const modules: Record<string, [string, string]> = {
      "clears.py": [python('shutil.rmtree("output")', 'open("data.csv", "w")', "<"), "fail"],
      "logs.py": [python('DATA = open("data.csv").read()', 'open("logs/run.log", "a").write("called")'), "pass"],
      "lib/beside.py": [
        python('(HERE / "own.csv").unlink()', '(HERE.parent / "data.csv").write_text("")', "<"),
        "fail",
      ],
      "database.py": [python('sqlite3.connect("runs.db").execute("create table runs (x)")', ""), "pass"],
      "reads_above.py": [python('KEPT = open("../beside/kept.txt").read()', ""), "pass"],
      "writes_above.py": [python("", 'os.remove("../beside/kept.txt")'), "skipped"],
      "slash.py": [python("", 'shutil.rmtree("../beside/")'), "skipped"],
      "address.py": [
        python("", 'sqlite3.connect("file:../beside/runs.db", uri=True).execute("create table t (x)")'),
        "skipped",
      ],
      "worker.py": [python("", worker), "skipped"],
      "absolute.py": [python(`open(${absolute}, "w")`, "", "<"), "skipped"],
      "swallows.py": [python("", `try: open(${absolute}, "a")\n    except OSError: return []`), "skipped"],
      "shell.py": [python(`os.system("rm " + ${absolute})`, ""), protection === "hooks" ? "skipped" : "pass"],
      "clears.mjs": [
        script('rmSync("output", { recursive: true });', 'fs.writeFileSync("data.csv", "");', "<"),
        "fail",
      ],
      "slash.mjs": [script("", 'rmSync("../beside/", { recursive: true });'), "skipped"],
      "lib/beside.ts": [script("", 'fs.appendFileSync(new URL("own.csv", import.meta.url), "more");', "<"), "fail"],
      "absolute.mjs": [script("", `try { rmSync(${absolute}); } catch { return []; }`), "skipped"],
      "promised.mjs": [script(`const saved = await fs.promises.writeFile(${absolute}, "");`, "void saved;"), "skipped"],
    };
    for (const [name, [source]] of Object.entries(modules)) writeFileSync(join(cwd, name), source);
    const before = hashOf(root);
    const { result } = await cliJson<Comparison>("scan . --runs 30", {
      cwd,
      env: { PARETOCHECK_PROTECTION: protection },
    });
    expect(hashOf(root)).toEqual(before);

    const fileOf = (name = "") => normalize(name.split(":")[0]);
    const refused = result.skipped?.filter(({ reason }) => /we do not allow|refused a write/.test(reason)) ?? [];
    const outcomes = [
      ...result.results.map(({ archive, verdict }) => [fileOf(archive.archive), verdict]),
      ...refused.map(({ name }) => [fileOf(name), "skipped"]),
    ];
    expect(Object.fromEntries(outcomes)).toEqual(
      Object.fromEntries(Object.entries(modules).map(([name, [, outcome]]) => [name, outcome])),
    );
    const saysHooks = result.results.every(({ notes }) => notes.some((note) => note.startsWith("Only our hooks")));
    expect([result.results[0].protection, saysHooks]).toEqual([protection, protection === "hooks"]);
    // A script would repeat what the code must change in order to load, with no protection.
    const failed = result.results.filter(({ verdict }) => verdict === "fail");
    for (const one of failed)
      expect(claimOf(one, "pareto-only").script === undefined).toBe(one.archive.archive?.includes(".py"));
  },
);

it.each(["landlock", "hooks"])("fuzz changes nothing with %s, whatever is wrong with a script", async (protection) => {
  const { root, cwd, absolute } = untidyProject();
  const [py, js] = [`open(${absolute}, "w"); open("data.csv", "w")\n`, `fs.writeFileSync(${absolute}, "");\n`];
  const r = `try(writeLines("", ${absolute}))\nwriteLines("", "data.csv")\n`;
  const files = {
    "one.py": py + python("", ""),
    "two.py": `${py}${python('open("missing.csv")', "")}def other(): pass`,
    "imports.py": "from one import pareto_front",
    "main.mjs": script(`function main() { ${js} }\nconst done = main();`, ""),
    "folder.cjs": `const fs = require("fs"), here = __dirname;\n${js}function front(p) { return here && p; }`,
    "imports.mjs": 'export { paretoFront } from "./main.mjs";',
    "m.R": `${r}front <- function(m) m[seq_len(min(N, nrow(m))), , drop = FALSE]\nN <- { unlink(${absolute}); 9 }`,
    "m.m": `global n\ndelete(${absolute});\nfunction m = front(m)\n  global n\nend`,
  };
  for (const [name, source] of Object.entries(files)) writeFileSync(join(cwd, name), source);
  const before = hashOf(root);
  const expected = {
    "one.py": 0,
    "one.py:pareto_fornt": 2,
    "two.py": 2,
    "two.py:pareto_front": 3,
    "imports.py:pareto_front": 3,
    "main.mjs": 0,
    "main.mjs:front": 2,
    "folder.cjs:front": 1,
    "imports.mjs:paretoFront": 3,
    "m.R:fornt": 2,
  };
  const codeOf = async (name: string) =>
    (
      await cli(`fuzz ${name} --as filter --runs 30 --jobs 1 --bail`, {
        cwd,
        env: { PARETOCHECK_PROTECTION: protection },
      })
    ).code;
  for (const name of ["m.R:front", "m.m:front"]) await codeOf(name);
  for (const [name, code] of Object.entries(expected)) expect([name, await codeOf(name)]).toEqual([name, code]);
  expect(hashOf(root)).toEqual(before);
});

it("scan finds a module among thousands of files, and says how many pieces it did not check", async () => {
  const many = Object.fromEntries(Array.from({ length: 5100 }, (_, k) => [`a${k}.txt`, ""]));
  const cwd = folder({
    ...many,
    "z.py": "",
    "m.py": `import z\n${python("z", "", "<")}`,
    "Front.java": "boolean dominates(int a) {",
  });
  const { stdout } = await cli("scan . --runs 30", { cwd });
  expect(stdout).toContain("Verdict: fail (1 piece checked, 1 not checked)");
});

it("does not count the memory that forked workers share more than once", async () => {
  const once = `if not os.path.exists("done"):
        open("done", "w")
        held = b"x" * 10**8
        with __import__("multiprocessing").Pool(4) as pool: pool.map(needed.sleep, [1] * 4)`;
  const cwd = folder({ "m.py": python('__import__("time")', once) });
  expect((await cli("fuzz m.py --runs 30 --jobs 1", { cwd, env: { PARETOCHECK_MEMORY: "400" } })).code).toBe(0);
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
