// JavaScript and TypeScript that was never meant to be imported.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import type { Comparison } from "../../results/result.ts";
import { fails } from "../../results/verdict.ts";
import { cliJson, folder } from "../support.ts";

const SHORT = "--runs 60 --max-samples 20 --jobs 1 --bail";
const chart = (sign: string) => `import * as d3 from "absent-library";
import { writeFileSync } from "node:fs";
import { beats } from "./order";
const root = document.getElementById("chart");
const SIGNS: Record<string, number> = {};
function configure() { SIGNS.all = 1; }
configure();
export function Chart({ data }: { data: number[][] }) {
  const frontier = (root: number[][]) => root.filter((p) => !root.some((q) => beats(q, p, (x, y) => SIGNS.all * x ${sign} y)));
  return <svg>{d3.line(frontier(data))}</svg>;
}
writeFileSync("started.txt", "");
`;
const ORDER =
  "export const beats = (a: number[], b: number[], test: (x: number, y: number) => boolean) => String(a) !== String(b) && a.every((x, i) => test(x, b[i]));";

it.each([
  ["<=", "pass", false],
  ["<", "fail", true],
])(
  "judges a function inside a component, which compares with %s, and runs nothing else",
  async (sign, verdict, hasScript) => {
    const cwd = folder({ "chart.tsx": chart(sign), "order.ts": ORDER });
    const { result } = await cliJson(`fuzz chart.tsx:frontier ${SHORT}`, { cwd });
    const script = result.claims.find(fails)?.script;
    expect([result.verdict, script !== undefined, existsSync(join(cwd, "started.txt"))]).toEqual([
      verdict,
      hasScript,
      false,
    ]);
  },
);

it("scan judges methods and private functions, and lists what it cannot call", async () => {
  const cwd = folder({
    "search.js": `function dominates(a, b) {
  return a.every((x, i) => x <= b[i]) && a.some((x, i) => x < b[i]);
}
class Search {
  constructor(server) {
    server.connect();
  }
  paretoFront(points) {
    return points.filter((p) => !points.some((q) => dominates(q, p)));
  }
}
function render(rows) {
  let dominated = false;
  for (const row of rows) if (row.cost < 1) dominated = true;
}
`,
    "Front.java":
      "class Front {\n  static boolean dominates(double[] a, double[] b) {\n    return dominates(b, a);\n  }\n}",
    "front.go": "package front\n\nfunc ParetoFront(points [][]float64) {}",
    "front.rs": "pub fn non_dominated(points: &[f64]) {}",
  });
  const { result } = await cliJson<Comparison>("scan .", { cwd });
  expect(result.results.map(({ archive, verdict }) => [archive.name, verdict])).toEqual([
    ["dominates", "pass"],
    ["Search.paretoFront", "pass"],
  ]);
  expect(result.skipped?.map(({ name }) => name)).toEqual([
    "search.js, line 14",
    "Front.java, line 2",
    "front.go, line 3",
    "front.rs, line 1",
  ]);
});
