// `check` on a recording in ten objectives. The peer only filters the same samples, once.
import { execFileSync } from "node:child_process";
import { installPython, PYTHON } from "../audit/libraries.ts";
import { packagePath } from "../src/package.ts";
import { fixed, peakMegabytes, SCRATCH, timed } from "./shared.ts";

const PEER = "import sys, numpy, moocore; moocore.is_nondominated(numpy.load(sys.argv[1]))";

export default function manyObjectives(): void {
  installPython();
  const env = { ...process.env, PYTHONPATH: packagePath("adapters/python") };
  const stem = `${SCRATCH}/many`;
  for (const generations of ["400", "1000"]) {
    execFileSync(PYTHON, [packagePath("bench/many_objectives.py"), stem, generations], { env });
    const peer = timed(PYTHON, ["-c", PEER, `${stem}.npy`]).seconds;
    const { seconds, megabytes } = peakMegabytes("check", `${stem}.jsonl`);
    console.log(
      `${generations} generations: ${fixed(seconds)} s, peer ${fixed(peer)} s, ratio ${fixed(seconds / peer)}, ${fixed(megabytes, 0)} MB`,
    );
  }
}
