import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { installPython, PYTHON } from "../audit/libraries.ts";
import { alignColumns } from "../reports/step-table.ts";
import { DEFAULT_SECONDS } from "../src/engine/defaults.ts";
import { packagePath } from "../src/package.ts";
import { BIN, fixed, median, SCRATCH, timed } from "./shared.ts";

const FAULTS = packagePath("bench/hypothesis/faulty.py");
const SEED = "1";

/** Undefined for a miss. */
function peerSeconds(name: string): number | undefined {
  const peer = packagePath("bench/hypothesis/peer.py");
  const { seconds, status } = timed(PYTHON, ["-B", peer, name, SEED, String(DEFAULT_SECONDS)]);
  if (status !== 0 && status !== 1) throw new Error(`Hypothesis ended with exit code ${status}.`);
  return status === 1 ? seconds : undefined;
}

/** From the start of the process until it prints a counterexample. The peer does not shrink, so neither do we. */
async function ourSeconds(name: string): Promise<number | undefined> {
  const search = ["--seed", SEED, "--time", String(DEFAULT_SECONDS), "--jobs", "1", "--bail", "--shrink-time", "0.01"];
  const args = [BIN, "fuzz", `${FAULTS}:${name}`, "--python", PYTHON, ...search, "--out", `${SCRATCH}/report`];
  const start = performance.now();
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  let seconds: number | undefined;
  for await (const line of createInterface(child.stdout))
    if (line.startsWith("✗")) seconds ??= (performance.now() - start) / 1000;
  return seconds;
}

/** Both search on one core for the same time. */
export default async function hypothesis(): Promise<void> {
  installPython();
  const names = Array.from(readFileSync(FAULTS, "utf8").matchAll(/^class (\w+)\(Front\)/gm), ([, name]) => name);
  const ours: (number | undefined)[] = [];
  const theirs: (number | undefined)[] = [];
  for (const name of names) {
    ours.push(await ourSeconds(name));
    theirs.push(peerSeconds(name));
  }
  const cell = (seconds: number | undefined) => (seconds === undefined ? "missed" : fixed(seconds));
  const rows = names.map((name, k) => [name, cell(ours[k]), cell(theirs[k])]);
  console.log(alignColumns([["fault", "paretocheck s", "Hypothesis s"], ...rows]).join("\n"));
  for (const [tool, times] of Object.entries({ paretocheck: ours, Hypothesis: theirs })) {
    const caught = times.filter((seconds) => seconds !== undefined);
    console.log(`${tool}: ${caught.length} of ${names.length}, in a median of ${cell(median(caught))} s.`);
  }
}
