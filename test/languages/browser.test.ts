import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "playwright-core";
import { afterAll, expect, it } from "vitest";
import { htmlReport } from "../../reports/html.ts";
import { Random } from "../../base/random.ts";
import { packagePath, viewerScript } from "../../src/package.ts";
import { hostileResult } from "../reports/hostile.ts";
import { cli, folder } from "../support.ts";

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH?.split(":")
    .map((path) => join(path, "chromium"))
    .find((path) => statSync(path, { throwIfNoEntry: false }));
const browser = await chromium.launch({ executablePath });
afterAll(() => browser.close());

/** Offline, and failing the test on any script error or request. */
async function open(file: string, colorScheme: "light" | "dark" = "light"): Promise<Page> {
  const page = await browser.newPage({ offline: true, colorScheme });
  page.on("pageerror", (error) => expect.unreachable(error.message));
  page.on("request", (request) => expect(request.url()).toMatch(/^(?:file|data):/));
  await page.goto(pathToFileURL(file).href);
  return page;
}

async function reportOf(line: string, files = {}): Promise<string> {
  const cwd = folder(files);
  await cli(line, { cwd });
  return join(cwd, "paretocheck-report/report.html");
}

it("leads from the table to a counterexample that the reader steps through and exports", async () => {
  const page = await open(await reportOf("compare nsga2 eps-pareto"));
  expect([await page.locator(".matrix tbody tr").count(), await page.locator("svg").count()]).toEqual([2, 1]);
  expect(await page.locator("h1").textContent()).toContain("nsga2 can deteriorate");
  await page.getByRole("link", { name: "eps-pareto, complete" }).click();
  await expect.poll(() => page.locator("#detail h2").textContent()).toBe("eps-pareto breaks complete");
  await page.getByRole("link", { name: "nsga2, no-deterioration" }).click();
  const status = () => page.locator(".status").textContent();
  await expect.poll(status).toContain("Step 5 of 5");
  expect(await page.locator(".why").textContent()).toContain("though it held the better");
  expect(await page.locator("svg").textContent()).toContain("← better");
  const rings = () => page.locator('svg circle[r="13"]').count();
  // One ring is the legend's.
  expect(await rings()).toBe(3);
  await page.keyboard.press("ArrowLeft");
  expect([await status(), await rings()]).toEqual([expect.stringContaining("Step 4 of 5"), 1]);
  await page.getByRole("slider").fill("2");
  expect(await status()).toContain("Step 2 of 5");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Export SVG" }).click(),
  ]);
  expect(readFileSync(await download.path(), "utf8")).toMatch(/^<svg xmlns/);
});

it("offers axes and parallel coordinates above two objectives, in dark too", async () => {
  const page = await open(await reportOf("fuzz eps-approx --claim pareto-only --objectives 4 --runs 50"), "dark");
  await page.locator(".matrix a").click();
  await page.getByLabel("up axis").selectOption("objective 4");
  expect(await page.locator("svg").allTextContents()).toEqual([
    expect.stringContaining("objective 4"),
    expect.stringContaining("Parallel coordinates"),
  ]);
  const paper = () => page.locator("svg > rect").first().getAttribute("fill");
  expect(await paper()).toBe("#15191e");
  await page.getByRole("button", { name: "switch between" }).click();
  expect(await paper()).toBe("#ffffff");
});

it("thins a long run and says so", async () => {
  const random = new Random(1);
  const s = Array.from({ length: 200_000 }, () => random.fine())
    .map((x) => `${x} ${1 - x}\n`)
    .join("");
  const file = await reportOf("check unbounded --samples s --claim pareto-front", { s });
  expect(statSync(file).size).toBeLessThan(2e6);
  expect(await (await open(file)).locator("body").innerText()).toContain("Not all of the 200,000 samples are drawn");
});

it("shows an adapter's markup as text", async () => {
  const page = await open(join(folder({ "r.html": htmlReport(hostileResult, viewerScript()) }), "r.html"));
  await page.locator(".matrix a").click();
  expect(await page.locator(".why").textContent()).toContain("<img src=x");
  expect([await page.locator("img").count(), await page.evaluate("window.taken")]).toEqual([0, undefined]);
});

it("magnifies points that coincide at the plot's scale", async () => {
  const file = await reportOf("check --final f --claim non-dominated", { f: "0 9\n9 0\n1 1\n1 1.0000000000000002\n" });
  expect(await (await open(file)).locator("#detail svg").textContent()).toContain("Magnified: 2.22e-16 up");
});

it("plots a recorded run over time, under its answer", async () => {
  const page = await open(await reportOf(`check ${packagePath("examples/run/recording.jsonl")}`));
  expect(await page.locator("h1").textContent()).toMatch(/^The run lost [\d.]+% of the hypervolume/);
  expect(await page.locator("header").textContent()).not.toContain("pass");
  expect(await page.locator("body").innerText()).toContain("deteriorated in 1 of its 3 generations");
  const pictures = await page.locator("svg").allTextContents();
  expect(pictures).toEqual([expect.stringContaining("lost Pareto point"), expect.stringContaining("generation")]);
});

it("draws several runs in one plot, and a label stays text", async () => {
  const run = readFileSync(packagePath("examples/run/recording.jsonl"), "utf8").replace(
    "]}",
    '],"label":"<img src=x>"}',
  );
  const page = await open(await reportOf("check a.jsonl b.jsonl", { "a.jsonl": run, "b.jsonl": run }));
  expect([await page.locator("svg").textContent(), await page.locator("img").count()]).toEqual([
    expect.stringContaining("<img src=x>"),
    0,
  ]);
});
