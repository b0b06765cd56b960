// `check` on a recording in ten objectives. The peer only filters the same samples, once.
import { execFileSync } from "node:child_process";
import { installPython, PYTHON } from "../audit/libraries.ts";
import { packagePath } from "../src/package.ts";
import { fixed, median, peakMegabytes, SCRATCH, timed } from "./shared.ts";

const PEER = "import sys, numpy, moocore; moocore.is_nondominated(numpy.load(sys.argv[1]))";
const ROUNDS = 3;

export default function manyObjectives(): void {
  installPython();
  const env = { ...process.env, PYTHONPATH: packagePath("adapters/python") };
  const stem = `${SCRATCH}/many`;
  for (const generations of ["400", "1000"]) {
    execFileSync(PYTHON, [packagePath("bench/many_objectives.py"), stem, generations], { env });
    const rounds = Array.from({ length: ROUNDS }, () => ({
      peer: timed(PYTHON, ["-c", PEER, `${stem}.npy`]).seconds,
      ...peakMegabytes("check", `${stem}.jsonl`),
    }));
    const [peer, seconds] = [median(rounds.map((one) => one.peer)), median(rounds.map((one) => one.seconds))];
    const megabytes = Math.max(...rounds.map((one) => one.megabytes));
    console.log(
      `${generations} generations: ${fixed(seconds)} s, peer ${fixed(peer)} s, ratio ${fixed(seconds / peer)}, ${fixed(megabytes, 0)} MB`,
    );
  }
}
