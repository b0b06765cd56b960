// What the hypervolume, its plot and the table of choices add to the time of `check`. The peer is the same command with a
// reference point that no sample beats, which leaves nothing to measure.
import { execFileSync } from "node:child_process";
import { installPython, PYTHON } from "../audit/libraries.ts";
import { packagePath } from "../src/package.ts";
import { fixed, median, passing, SCRATCH } from "./shared.ts";

const ROUNDS = 7;

export default function cost(): void {
  installPython();
  const env = { ...process.env, PYTHONPATH: packagePath("adapters/python") };
  const path = `${SCRATCH}/cost.jsonl`;
  for (const objectives of [2, 3, 4, 5]) {
    execFileSync(PYTHON, [packagePath("bench/cost.py"), path, String(objectives)], { env });
    const unbeaten = `--reference=${Array.from({ length: objectives }, () => -1).join()}`;
    const rounds = Array.from({ length: ROUNDS }, () => [passing("check", path), passing("check", path, unbeaten)]);
    const [whole, peer] = [0, 1].map((who) => median(rounds.map((round) => round[who])));
    console.log(`${objectives} objectives: ${fixed(whole)} s, without ${fixed(peer)} s, ratio ${fixed(whole / peer)}`);
  }
}
