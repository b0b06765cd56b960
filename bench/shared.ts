import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { packagePath } from "../src/package.ts";

export const BIN = packagePath("bin/paretocheck.js");
export const SCRATCH = packagePath(".cache/bench");

/** The wall time of a whole process. */
export function timed(
  command: string,
  args: readonly string[],
): { seconds: number; status: number | null; stdout: string } {
  const start = performance.now();
  const { status, stdout } = spawnSync(command, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    stdio: ["ignore", "pipe", "inherit"],
  });
  return { seconds: (performance.now() - start) / 1000, status, stdout };
}

export function paretocheck(...args: string[]): ReturnType<typeof timed> {
  return timed(process.execPath, [BIN, ...args, "--out", `${SCRATCH}/report`]);
}

/** Seconds for a run that has to pass. */
export function passing(...args: string[]): number {
  const { seconds, status, stdout } = paretocheck(...args);
  if (status !== 0) throw new Error(`paretocheck ${args.join(" ")} exited ${status}\n${stdout}`);
  return seconds;
}

export function peakMegabytes(...args: string[]): { seconds: number; megabytes: number } {
  const record = `${SCRATCH}/peak`;
  // Not maxRSS, which starts from that of the process that forked this one.
  const hook = `import * as fs from "node:fs";
    const peak = () => /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"))[1];
    process.on("exit", () => fs.writeFileSync(${JSON.stringify(record)}, peak()));`;
  const { seconds, status } = timed(process.execPath, [
    "--import",
    `data:text/javascript,${encodeURIComponent(hook)}`,
    BIN,
    ...args,
    "--out",
    `${SCRATCH}/report`,
  ]);
  if (status !== 0) throw new Error(`paretocheck ${args.join(" ")} exited ${status}`);
  return { seconds, megabytes: Number(readFileSync(record, "utf8")) / 1024 };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export const fixed = (value: number, digits = 2) => value.toFixed(digits);
