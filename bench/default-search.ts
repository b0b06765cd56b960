// The default search of sound Python code. The peer is the same command with a fixed 3,000 cases.
import { installPython, PYTHON } from "../audit/libraries.ts";
import { alignColumns } from "../reports/step-table.ts";
import type { Result } from "../results/result.ts";
import { DEFAULT_RUNS } from "../src/engine/defaults.ts";
import { packagePath } from "../src/package.ts";
import { fixed, paretocheck } from "./shared.ts";

const SUBJECTS = [
  "counting_sort.py:fast_non_dominated_sort",
  "list_nsga2.py:nsga2_select",
  "front_archive.py",
  "box_archive.py",
  "crowding_archive.py",
  "grid_archive.py",
];

function search(subject: string, ...options: string[]): { seconds: number; cases: number } {
  const path = packagePath("bench/mutation/subjects", subject);
  const { seconds, status, stdout } = paretocheck("fuzz", path, "--python", PYTHON, "--json", ...options);
  if (status !== 0) throw new Error(`${subject} did not pass: exit code ${status}.`);
  return { seconds, cases: (JSON.parse(stdout) as Result).cases ?? 0 };
}

export default function defaultSearch(): void {
  installPython();
  const rows = SUBJECTS.map((subject) => {
    const [ours, peer] = [search(subject), search(subject, "--runs", String(DEFAULT_RUNS))];
    const times = [ours.seconds, peer.seconds].map((seconds) => fixed(seconds, 1));
    return [subject, String(ours.cases), ...times, fixed(ours.seconds / peer.seconds)];
  });
  console.log(alignColumns([["subject", "cases", "default s", "fixed s", "ratio"], ...rows]).join("\n"));
}
