// The share of wrong mutants of correct code that `fuzz` fails. The mutants are made mechanically.
import { execFile, execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { installPython, PYTHON } from "../audit/libraries.ts";
import { alignColumns } from "../reports/step-table.ts";
import { packagePath } from "../src/package.ts";
import { BIN, SCRATCH } from "./shared.ts";

interface Mutant {
  readonly archive: string;
  readonly before: string;
  readonly after: string;
}
interface Original {
  readonly subject: string;
  readonly archive: string;
  readonly mutants: readonly Mutant[];
}

const FOLDER = `${SCRATCH}/mutants`;
/** These end a search that has already failed. They cannot turn a pass into a failure. */
const STOP_EARLY = ["--bail", "--shrink-time", "0.1"];

function exitCodeOf(archive: string, lane: number): Promise<number | null> {
  const args = [
    BIN,
    "fuzz",
    archive,
    "--python",
    PYTHON,
    ...STOP_EARLY,
    "--jobs",
    "1",
    "--out",
    `${FOLDER}/report-${lane}`,
  ];
  return new Promise((resolve) => execFile(process.execPath, args, { cwd: FOLDER }).on("close", resolve));
}

async function exitCodesOf(archives: readonly string[]): Promise<(number | null)[]> {
  const codes: (number | null)[] = [];
  const waiting = archives.entries();
  const work = async (lane: number) => {
    for (const [k, archive] of waiting) codes[k] = await exitCodeOf(archive, lane);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, (_, lane) => work(lane)));
  return codes;
}

export default async function mutation(group = "choices"): Promise<void> {
  installPython();
  mkdirSync(FOLDER, { recursive: true });
  const listed = execFileSync(PYTHON, ["-B", packagePath("bench/mutation/wrong_mutants.py"), FOLDER, group], {
    encoding: "utf8",
  });
  const rows: string[][] = [];
  let [caught, total] = [0, 0];
  for (const { subject, archive, mutants } of JSON.parse(listed) as Original[]) {
    const [own, ...codes] = await exitCodesOf([archive, ...mutants.map((mutant) => mutant.archive)]);
    if (own !== 0) throw new Error(`${subject} is correct, and fuzz exited ${own} on it.`);
    for (const [k, { before, after }] of mutants.entries())
      if (codes[k] !== 1)
        console.log(`${mutants[k].archive.replace(`${FOLDER}/`, "")} exits ${codes[k]}\n  - ${before}\n  + ${after}`);
    const [passed, failed] = [0, 1].map((wanted) => codes.filter((code) => code === wanted).length);
    rows.push([subject, ...[codes.length, failed, passed, codes.length - failed - passed].map(String)]);
    caught += failed;
    total += codes.length;
  }
  console.log(alignColumns([["subject", "wrong mutants", "caught", "passed", "not judged"], ...rows]).join("\n"));
  console.log(`Caught ${caught} of ${total} (${Math.round((100 * caught) / total)}%).`);
}
