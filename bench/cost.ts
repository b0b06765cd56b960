// What the hypervolume, its plot and the table of choices add to the time of reading and judging a recording.
import { execFileSync } from "node:child_process";
import { installPython, PYTHON } from "../audit/libraries.ts";
import { accountOf } from "../src/check/account.ts";
import { loadInputs } from "../src/check/inputs.ts";
import { judgeRecorded } from "../src/check/recorded.ts";
import { packagePath } from "../src/package.ts";
import { fixed, median, SCRATCH } from "./shared.ts";

const REPEATS = 5;

export default async function cost(): Promise<void> {
  installPython();
  const env = { ...process.env, PYTHONPATH: packagePath("adapters/python") };
  const path = `${SCRATCH}/cost.jsonl`;
  const settings = { samples: path, snapshots: [path] };
  for (const objectives of ["2", "3", "4", "5"]) {
    execFileSync(PYTHON, [packagePath("bench/cost.py"), path, objectives], { env });
    const shares: number[] = [];
    for (let k = 0; k < REPEATS; k++) {
      const start = performance.now();
      const inputs = await loadInputs(settings);
      const recorded = judgeRecorded(inputs, settings);
      const judged = performance.now();
      await accountOf(recorded, inputs, settings);
      shares.push((performance.now() - judged) / (judged - start));
    }
    console.log(`${objectives} objectives: it adds ${fixed(100 * median(shares), 0)}%`);
  }
}
