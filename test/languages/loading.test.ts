// A definition means what it does when its file is really run. Each filter here is right only if `strict` ends up false.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { fails } from "../../results/verdict.ts";
import { cli, cliJson, exec, folder, notebook } from "../support.ts";

const SHORT = "--runs 30 --max-samples 12 --jobs 1 --bail --shrink-time 1";

const python = (strict = 'CONFIG["strict"]') => `def beats(a, b):
    return all(x < y for x, y in zip(a, b)) if ${strict} else a != b and all(x <= y for x, y in zip(a, b))
def front(points):
    return [p for p in points if not any(beats(q, p) for q in points)]
`;
const javascript = (strict = "config.strict") => `function beats(a, b) {
  return ${strict} ? a.every((x, i) => x < b[i]) : String(a) !== String(b) && a.every((x, i) => x <= b[i]);
}
function front(points) { return points.filter((p) => !points.some((q) => beats(q, p))); }
`;
const r = (
  strict = "config$strict",
) => `beats <- function(a, b) if (${strict}) all(a < b) else all(a <= b) && any(a < b)
front <- function(m) m[!apply(m, 1, function(p) any(apply(m, 1, function(q) beats(q, p)))), , drop = FALSE]
`;
const octave = (strict: string, declared = "") => `function kept = front(m)
  ${declared}
  kept = true(rows(m), 1);
  for k = 1:rows(m)
    kept(k) = ~any(all(m <= m(k, :), 2) & sum(m < m(k, :), 2) > ${strict} * (columns(m) - 1));
  end
end
`;

const PY = `CONFIG = {"strict": True}\n${python()}print("loaded")\n`;
const JS = `const config = { strict: true };\n${javascript()}console.log("loaded");\n`;
const R = `config <- list(strict = TRUE)\n${r()}cat("loaded")\n`;
const OFF = 'CONFIG["strict"] = False';
const BESIDE = {
  "settings.py": 'CONFIG = {"strict": True}\ndef relax():\n    CONFIG["strict"] = False\n',
  "plugin.py": `from settings import CONFIG\n${OFF}\n`,
  "relax.py": OFF,
  "settings.mjs": "export let strict = true;\nexport function relax() { strict = false; }",
  "relax.R": "config$strict <- FALSE",
  "settings.json": '{ "strict": false }',
};

/** The name of the file, what it shows, and its text. */
const SOUND: [string, string, string][] = [
  ["m.py", "an alias", `${PY}other = CONFIG\nother.update(strict=False)`],
  ["m.py", "a function that is given it", `${PY}def relax(c):\n    c["strict"] = False\ndone = relax(CONFIG)`],
  [
    "m.py",
    "an object that holds it",
    `${PY}class Run:\n    def __init__(self, c): self.c = c\n    def go(self): self.c["strict"] = False\nx = Run(CONFIG).go()`,
  ],
  [
    "m.py",
    "a registry",
    `RULES = []\ndef rule(f):\n    RULES.append(f)\n@rule\ndef weak(): pass\n${python("not RULES")}print()`,
  ],
  ["m.py", "a subclass", `class Rule: pass\nclass Weak(Rule): pass\n${python("not Rule.__subclasses__()")}print()`],
  [
    "m.py",
    "a later wrapper",
    `${PY}def relaxed(f):\n    def inner(points):\n        ${OFF}\n        return f(points)\n    return inner\nfront = relaxed(front)`,
  ],
  ["m.py", "a module of the project", `import settings\nfrom settings import CONFIG\n${python()}settings.relax()`],
  ["m.py", "a plug-in", `from settings import CONFIG\nimport plugin\n${python()}print()`],
  ["m.py", "the environment", `import os\nos.environ["WEAK"] = "1"\n${python('not os.getenv("WEAK")')}print()`],
  [
    "m.py",
    "a file that it writes first",
    `import json\nopen("made.json", "w").write('{"strict": false}')\nCONFIG = json.load(open("made.json"))\n${python()}`,
  ],
  ["m.py", "exec", `${PY}exec(open("relax.py").read())`],
  ["m.py", "globals", `STRICT = True\n${python("STRICT")}globals().update(STRICT=False)`],
  [
    "m.py",
    "a library's setting",
    `from decimal import Decimal, getcontext\ngetcontext().prec = 2\n${python('Decimal("1.001") + 0 > 1')}`,
  ],
  [
    "m.py",
    "a name that is used again",
    `${PY}with open("settings.json") as f:\n    CONFIG.update(__import__("json").load(f))\nwith open("missing.csv") as f:\n    raise SystemExit`,
  ],
  [
    "m.py",
    "a global of the main guard",
    `${python()}if __name__ == "__main__":\n    CONFIG = {"strict": False}\n    open("missing.csv")`,
  ],
  [
    "m.py",
    "an endless experiment",
    `${PY}${OFF}\ndef run():\n    while True:\n        try: beats([1], [CONFIG["strict"]])\n        except Exception: pass\nrun()`,
  ],
  [
    "m.py",
    "a counter that a failed run adds to",
    `calls = 0\n${python("tick()")}def tick():\n    global calls\n    calls += 1\nfor line in open("missing.csv"):\n    calls += 1`,
  ],
  ["m.ipynb", "shell lines and help", notebook(PY, `files = !ls\n! pip list\nfront?\n!echo a \\\n  b\n%time ${OFF}`)],
  [
    "m.ipynb",
    "cells that run",
    notebook(PY, `%%capture\nimport asyncio\nawait asyncio.sleep(0)\nif True:\n  %matplotlib inline\n  ${OFF}`),
  ],
  [
    "m.ipynb",
    "cells that do not run",
    notebook(
      PY + OFF,
      ...["writefile x.py", "script false", "timeit"].map((magic) => `%%${magic}\nCONFIG["strict"] = True`),
    ),
  ],
  [
    "m.ipynb",
    "a module that it writes",
    notebook('%%writefile own.py\nCONFIG = {"strict": False}', `from own import CONFIG\n${python()}`),
  ],
  ["m.ipynb", "%run", notebook(PY, "%run relax.py")],
  ["m.ipynb", "a percent sign in Python", notebook(`${PY}CONFIG["strict"] = bool(4\n% 2)\n!ls`)],
  ["m.js", "Object.assign", `${JS}Object.assign(config, { strict: false });`],
  [
    "m.js",
    "the order of statements",
    `let strict = true;\nstrict = false;\nconst config = { strict };\n${javascript()}console.log();`,
  ],
  [
    "m.js",
    "a function that is given it",
    `${JS}const relax = (c) => { c.strict = false; };\nconst done = relax(config);`,
  ],
  ["m.js", "a callback", `${JS}[config].forEach((c) => { c.strict = false; });`],
  [
    "m.js",
    "a later wrapper",
    `${JS}const inner = front;\nfront = (points) => { config.strict = false; return inner(points); };`,
  ],
  ["m.js", "a prototype", `Array.prototype.isWeak = true;\n${javascript("!a.isWeak")}console.log();`],
  ["m.js", "__dirname", `const config = require(__dirname + "/settings.json");\n${javascript()}process.exit(1);`],
  [
    "m.js",
    "a renamed export",
    `${JS}module.exports = { front: (points) => { config.strict = false; return front(points); } };`,
  ],
  [
    "m.js",
    "an endless experiment",
    `${JS}config.strict = false;\nfunction run() { for (;;) beats([1], [2]); }\nrun();`,
  ],
  [
    "m.mjs",
    "await",
    `import { readFile } from "node:fs/promises";\nconst config = JSON.parse(await readFile(new URL("settings.json", import.meta.url)));\n${javascript()}console.log();`,
  ],
  [
    "m.mjs",
    "a module of the project",
    `import { relax, strict } from "./settings.mjs";\n${javascript("strict")}relax();`,
  ],
  [
    "m.R",
    "a later wrapper",
    `${R}relaxed <- function(f) { force(f); function(m) { config$strict <<- FALSE; f(m) } }\nfront <- relaxed(front)`,
  ],
  [
    "m.R",
    "a function that sets it",
    `${R}relax <- function() config$strict <<- FALSE\nif (TRUE) relax()\nd <- read.csv("missing.csv")\nfront <- front(d)`,
  ],
  [
    "m.R",
    "an environment",
    `config <- new.env()\nconfig$strict <- TRUE\n${r()}relax <- function(e) e$strict <- FALSE\nrelax(config)`,
  ],
  ["m.R", "a sourced file", `${R}source("relax.R")`],
  ["m.m", "a function among other lines", `load("missing.mat");\n${octave("0")}disp(front(data));`],
  ["m.m", "a global", `global strict\nstrict = 0;\n${octave("strict", "global strict")}`],
];

it.concurrent.for(SOUND)("%s passes with %s", async ([file, , text], { onTestFinished }) => {
  const cwd = folder({ ...BESIDE, [file]: text }, onTestFinished);
  const { code, stdout, stderr } = await cli(`fuzz ${file}:front ${SHORT}`, { cwd });
  expect(code, stdout + stderr).toBe(0);
});

it.concurrent.for([
  ["m.py", `${PY}import json\nCONFIG.update(json.load(open("missing.json")))`, "line 8 of m.py"],
  [
    "m.py",
    `${PY}import argparse\np = argparse.ArgumentParser()\np.add_argument("x")\nCONFIG = vars(p.parse_args())`,
    "line 10 of m.py",
  ],
  ["m.ipynb", notebook(PY, "\nCONFIG = !cat x"), "line 2 of code cell 2"],
  ["m.ipynb", notebook(PY, 'def beats(a, b):\n    print "old"'), "line 1 of code cell 2"],
  ["m.ts", `type A = 1;\n\n${JS}Object.assign(config, require("./missing.json"));`, "line 9 of m.ts"],
  ["m.R", `${R}config <- readRDS("missing.rds")`, "line 5 of m.R"],
])("gives unknown if %s depends on a line that cannot run", async ([file, text, place], { onTestFinished }) => {
  const { result } = await cliJson(`fuzz ${file}:front ${SHORT}`, { cwd: folder({ [file]: text }, onTestFinished) });
  expect([result.verdict, result.error]).toEqual(["unknown", expect.stringContaining(place)]);
});

it("names a line that only touches what the definition reads, and could not run", async () => {
  const cwd = folder({ "m.py": `${PY}${OFF}\nrows = open("missing.csv", CONFIG.get("mode", "r"))` });
  const { result } = await cliJson(`fuzz m.py:front ${SHORT}`, { cwd });
  expect([result.verdict, result.notes]).toEqual(["pass", [expect.stringContaining("line 8 of m.py could not run")]]);
});

it.concurrent.for([
  [
    "m.py",
    "python3",
    `${PY}try:\n    CONFIG.update(x=1)\nfinally: pass\ntry:\n    open("kept.txt", "w").write(str(CONFIG))\nfinally: pass`,
  ],
  ["m.ipynb", "python3", notebook(`${PY}x = !ls`, `%%script false\n${python("False")}`)],
  ["m.js", "node", `${JS}require("fs").writeFileSync(__dirname + "/kept.txt", JSON.stringify(config));`],
  ["m.R", "Rscript", `${R}writeLines("lost", "kept.txt")`],
  ["m.m", "octave-cli", `delete("kept.txt");\n${octave("1")}`],
])(
  "writes a script for %s that shows the fault and changes no file",
  async ([file, program, text], { onTestFinished }) => {
    const cwd = folder({ [file]: text }, onTestFinished);
    writeFileSync(join(cwd, "kept.txt"), "kept");
    const { result } = await cliJson(`fuzz ${file}:front ${SHORT}`, { cwd });
    const ran = await exec(program, [result.claims.find(fails)?.script ?? "no script"], { cwd });
    expect([ran.stderr, (await exec("cat", ["kept.txt"], { cwd })).stdout]).toEqual([
      expect.stringContaining("though the better"),
      "kept",
    ]);
  },
);
