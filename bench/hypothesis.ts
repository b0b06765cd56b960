import { readFileSync } from "node:fs";
import { installPython, PYTHON } from "../audit/libraries.ts";
import { alignColumns } from "../reports/step-table.ts";
import { DEFAULT_SECONDS } from "../src/engine/defaults.ts";
import { packagePath } from "../src/package.ts";
import { fixed, median, paretocheck, timed } from "./shared.ts";

const FAULTS = packagePath("bench/hypothesis/faulty.py");
const SEED = "1";

/** Undefined for a miss. */
function secondsToCatch({ seconds, status }: ReturnType<typeof timed>): number | undefined {
  if (status !== 0 && status !== 1) throw new Error(`A search ended with exit code ${status}.`);
  return status === 1 ? seconds : undefined;
}

/** Both search on one core for the same time, and are timed as whole processes. */
export default function hypothesis(): void {
  installPython();
  const names = Array.from(readFileSync(FAULTS, "utf8").matchAll(/^class (\w+)\(Front\)/gm), ([, name]) => name);
  const limit = String(DEFAULT_SECONDS);
  const options = [
    "--python",
    PYTHON,
    "--seed",
    SEED,
    "--time",
    limit,
    "--jobs",
    "1",
    "--bail",
    "--shrink-time",
    "0.01",
  ];
  const ours = names.map((name) => secondsToCatch(paretocheck("fuzz", `${FAULTS}:${name}`, ...options)));
  const peer = ["-B", packagePath("bench/hypothesis/peer.py")];
  const theirs = names.map((name) => secondsToCatch(timed(PYTHON, [...peer, name, SEED, limit])));
  const cell = (seconds: number | undefined) => (seconds === undefined ? "missed" : fixed(seconds, 1));
  const rows = names.map((name, k) => [name, cell(ours[k]), cell(theirs[k])]);
  console.log(alignColumns([["fault", "paretocheck s", "Hypothesis s"], ...rows]).join("\n"));
  for (const [tool, times] of Object.entries({ paretocheck: ours, Hypothesis: theirs })) {
    const caught = times.filter((seconds) => seconds !== undefined);
    console.log(`${tool}: ${caught.length} of ${names.length}, in a median of ${cell(median(caught))} s.`);
  }
}
