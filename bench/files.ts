import { execFileSync } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { installPython, PYTHON } from "../audit/libraries.ts";
import { Random } from "../base/random.ts";
import { fixed, median, passing, peakMegabytes, SCRATCH, timed } from "./shared.ts";

const SHELL = `
import sys, numpy as np
file, rows, objectives, spelling = sys.argv[1], int(sys.argv[2]), int(sys.argv[3]), sys.argv[4]
random = np.random.default_rng(1)
x = np.abs(random.normal(size=(rows, objectives)))
x = x / np.linalg.norm(x, axis=1)[:, None] * random.uniform(1, 2, (rows, 1))
np.save(file, x) if spelling == "npy" else np.savetxt(file, x, fmt="%" + spelling)`;
const PEER = `import sys, numpy, moocore
moocore.is_nondominated((numpy.load if sys.argv[1].endswith("npy") else numpy.loadtxt)(sys.argv[1]))`;
const SPELLINGS = { ".18e": "18 digits", ".9f": "9 decimals", npy: ".npy" };
/** The two take turns, since a shared machine changes speed from one second to the next. */
const ROUNDS = 5;

function shell(rows: number, objectives: number, spelling = ".18e"): string {
  const file = `${SCRATCH}/shell-${rows}-${objectives}.${spelling}`;
  if (!existsSync(file)) execFileSync(PYTHON, ["-c", SHELL, file, String(rows), String(objectives), spelling]);
  return file;
}

const theorem2 = (file: string, epsilon: number) => [
  "check",
  "eps-pareto",
  "--samples",
  file,
  "--epsilon",
  String(epsilon),
  "--claim",
  "theorem-2",
];

function frontSeconds(rows: number, objectives: number, sorted: boolean): number {
  const random = new Random(1);
  const points = Array.from({ length: rows }, () => {
    const weights = Array.from({ length: objectives }, () => -Math.log(1 - random.fine()));
    const total = weights.reduce((a, b) => a + b);
    return weights.map((weight) => weight / total);
  });
  const file = `${SCRATCH}/front.txt`;
  writeFileSync(
    file,
    (sorted ? points.toSorted((a, b) => a[0] - b[0]) : points).map((point) => `${point.join(" ")}\n`).join(""),
  );
  return passing("check", "unbounded", "--samples", file, "--claim", "pareto-front");
}

export default function files(): void {
  installPython();
  for (const [objectives, epsilon] of [
    [2, 0.05],
    [3, 0.05],
    [5, 0.2],
  ]) {
    for (const [spelling, title] of Object.entries(SPELLINGS)) {
      const file = shell(1e6, objectives, spelling);
      const rounds = Array.from({ length: ROUNDS }, () => [
        timed(PYTHON, ["-c", PEER, file]).seconds,
        passing(...theorem2(file, epsilon)),
      ]);
      const [peer, ours] = [0, 1].map((who) => median(rounds.map((round) => round[who])));
      console.log(
        `1e6 samples, ${objectives} objectives, ${title}: ${fixed(ours)} s, peer ${fixed(peer)} s, ratio ${fixed(ours / peer)}`,
      );
    }
  }
  const [small, large] = [1e6, 1e7].map((rows) => peakMegabytes(...theorem2(shell(rows, 3), 0.05)));
  rmSync(shell(1e7, 3));
  console.log(
    `1e7 samples, 3 objectives: ${fixed(large.seconds)} s, ${fixed(large.seconds / small.seconds, 1)} times 1e6, peak ${fixed(large.megabytes, 0)} MB`,
  );
  for (const objectives of [2, 3]) {
    for (const sorted of [true, false]) {
      const [few, many] = [1e4, 1e5].map((rows) => frontSeconds(rows, objectives, sorted));
      console.log(
        `1e5 non-dominated, ${objectives} objectives, ${sorted ? "sorted" : "shuffled"}: ${fixed(many)} s, ${fixed(many / few, 1)} times 1e4`,
      );
    }
  }
}
