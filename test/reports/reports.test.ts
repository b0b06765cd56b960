import { readdirSync } from "node:fs";
import { Chalk } from "chalk";
import { describe, expect, it } from "vitest";
import { htmlReport } from "../../reports/html.ts";
import { junitReport } from "../../reports/junit.ts";
import { markdownReport } from "../../reports/markdown.ts";
import { terminalReport } from "../../reports/terminal.ts";
import { replayCommand, shellWord } from "../../reports/words.ts";
import type { Result } from "../../results/result.ts";
import { packagePath, viewerScript } from "../../src/package.ts";
import { claimOf, cliJson, config } from "../support.ts";
import { HOSTILE, hostileResult } from "./hostile.ts";

describe("an adapter's text stays text", () => {
  it("in the terminal", () => {
    const text = terminalReport(hostileResult, { chalk: new Chalk({ level: 0 }), detail: () => true });
    expect([text.includes("\u001B"), text.includes(String.raw`\u001b[2J`)]).toEqual([false, true]);
  });

  it("in XML and HTML", () => {
    expect(junitReport(hostileResult)).not.toMatch(/<img|<\/script|\]\]>|[^\P{Cc}\n]/u);
    expect(htmlReport(hostileResult, "").match(/<\/script|<img/g)).toEqual(["</script", "</script"]);
  });

  it("in Markdown", () => {
    const outsideFences = markdownReport(hostileResult).replaceAll(/^(`{4,})text\n[^]*?\n\1$/gm, "");
    expect(outsideFences).not.toMatch(/<img|```|\[link]/);
  });

  it("in a command", () => {
    expect(replayCommand({ ...hostileResult, archive: { name: HOSTILE, exec: "a 'b' $(c)" } }, "my file")).toBe(
      String.raw`paretocheck replay 'my file' --exec 'a '\''b'\'' $(c)'`,
    );
  });
});

it("thins a huge counterexample to keep the page small, and says so", () => {
  const steps = Array.from({ length: 50_000 }, (_, k) => [[k / 7, -k / 7]]);
  const counterexample = {
    config: config(),
    steps,
    trace: steps.map((added, k) => ({ added: k < 2000 ? added : [], removed: [] })),
    violation: { step: 50_000, points: steps[0] },
    repeats: "alone" as const,
    level: "plain" as const,
  };
  const result: Result = {
    ...hostileResult,
    claims: [{ id: "complete", status: "violated", decides: true, counterexample }],
    members: steps.flat(),
  };
  const page = htmlReport(result, viewerScript());
  expect([page.length < 2e6, page.includes("This page shows only a part of the run")]).toEqual([true, true]);
});

describe("the gallery", () => {
  it.each(["nsga2", "paes", "spea"])("replays the deterioration of %s, and has its picture", async (name) => {
    const { code, result } = await cliJson(`replay ${packagePath("reports/gallery", `${name}.json`)}`);
    expect([code, result.archive.name, claimOf(result, "no-deterioration").status]).toEqual([1, name, "violated"]);
    expect(readdirSync(packagePath("reports/gallery"))).toContain(`${name}.svg`);
  });
});

it.each([
  [String.raw`out\a.json`, String.raw`out\a.json`],
  ["python my adapter.py", '"python my adapter.py"'],
  ['say "a & b"', '"say ""a & b"""'],
  ["my dir\\", '"my dir\\\\"'],
  ["%PATH%", '""^%"PATH"^%""'],
])("%s is one word for cmd.exe", (word, quoted) => expect(shellWord(word, true)).toBe(quoted));
