import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { describe, expect, it } from "vitest";
import { Random } from "../../base/random.ts";
import { showNumber } from "../../spec/vector.ts";
import { LANGUAGES } from "../../src/languages/languages.ts";
import { packagePath } from "../../src/package.ts";
import { claimOf, cliJson, exec, folder } from "../support.ts";

/** An example in each language, and the slip that makes it mishandle ties. Those with a build are run by --exec. */
const EXAMPLES = [
  { file: "my_archive.py", right: "x <= y", wrong: "x < y" },
  { file: "my-archive.ts", right: "x <= b[i]", wrong: "x < b[i]" },
  { file: "MyArchive.java", right: "a[i] > b[i]", wrong: "a[i] >= b[i]" },
  { file: "my_archive.cpp", right: "x <= y", wrong: "x < y" },
  { file: "pareto_front.m", right: "<= costs", wrong: "< costs" },
  { file: "pareto_front.R", right: "points <= point", wrong: "points < point" },
  { file: "adapter.rs", right: "x <= y", wrong: "x < y", build: "rustc -o adapter adapter.rs" },
  { file: "adapter.go", right: "a[i] > b[i]", wrong: "a[i] >= b[i]", build: "go build -o adapter adapter.go" },
];

it("every language of the table has an example here", () => {
  const covered = new Set(EXAMPLES.map(({ file }) => extname(file)));
  expect(LANGUAGES.filter(({ extensions }) => !extensions.some((one) => covered.has(one)))).toEqual([]);
});

/** A front of doubles with all their digits, from the least to the greatest there is. */
function awkwardFront(): number[][] {
  const random = new Random(1);
  const values = Array.from({ length: 150 }, (_, k) => (1 + random.fine()) * 10 ** (4 * k - 300));
  return [Number.MIN_VALUE, ...values, Number.MAX_VALUE, Infinity].map((x) => [x, -x]);
}

describe.each(EXAMPLES)("examples/$file", ({ file, right, wrong, build }) => {
  const source = readFileSync(packagePath("examples", file), "utf8");
  const subject = build ? "--exec ./adapter" : `./${file}`;

  async function ready(text: string): Promise<string> {
    const rows = awkwardFront().map((point) => `${point.map(showNumber).join(" ")}\n`);
    const cwd = folder({ [file]: text, "front.txt": rows.join("") });
    if (build) expect(await exec("sh", ["-c", build], { cwd })).toMatchObject({ code: 0 });
    return cwd;
  }

  it("passes, on infinities too, and gives every double back bit for bit", async () => {
    const cwd = await ready(source);
    const { code, result } = await cliJson(`fuzz ${subject} --runs 200 --domain extreme`, { cwd });
    expect([code, claimOf(result, "complete").decides]).toEqual([0, true]);
    const checked = await cliJson(`check ${subject} --samples front.txt --batch 51 --claim pareto-front`, { cwd });
    expect([checked.code, checked.result.members?.length]).toEqual([0, awkwardFront().length]);
  });

  it("fails on two samples once it mishandles ties, and again in a replay", async () => {
    const cwd = await ready(source.replace(right, wrong));
    const { code, result } = await cliJson(`fuzz ${subject} --runs 100 --claim pareto-only`, { cwd });
    const { counterexample, file: saved, script } = claimOf(result, "pareto-only");
    expect([code, counterexample?.steps.flat().length]).toEqual([1, 2]);
    expect(script !== undefined).toBe(/\.(?:py|ts|m|R)$/.test(file));
    expect((await cliJson(`replay ${saved}${build ? ` ${subject}` : ""}`, { cwd })).code).toBe(1);
  });
});
