import { execFileSync } from "node:child_process";
import { installPython, PYTHON } from "../audit/libraries.ts";
import { packagePath } from "../src/package.ts";
import { SCRATCH } from "./shared.ts";

export default function recorder(): void {
  installPython();
  const env = { ...process.env, PYTHONPATH: packagePath("adapters/python") };
  execFileSync(PYTHON, [packagePath("bench/recorder.py"), `${SCRATCH}/run.jsonl`], { env, stdio: "inherit" });
}
