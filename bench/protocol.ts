import { writeFileSync } from "node:fs";
import { Random } from "../base/random.ts";
import { packagePath } from "../src/package.ts";
import { fixed, paretocheck, passing, SCRATCH, timed } from "./shared.ts";

const STEPS = 200_000;
const DIRECT = `
import sys, time
sys.path.insert(0, sys.argv[1])
sys.dont_write_bytecode = True
from my_archive import MyArchive
points = [list(map(float, line.split())) for line in open(sys.argv[2])]
archive, start = MyArchive(), time.perf_counter()
for point in points:
    archive.add(point)
print(time.perf_counter() - start)`;

/** A small Python archive behind the protocol, beside the same archive called directly. */
export default function protocol(): void {
  const random = new Random(1);
  const file = `${SCRATCH}/square.txt`;
  writeFileSync(file, Array.from({ length: STEPS }, () => `${random.fine()} ${random.fine()}\n`).join(""));
  const archive = `${packagePath("examples/my_archive.py")}:MyArchive`;
  const direct = STEPS / Number(timed("python3", ["-c", DIRECT, packagePath("examples"), file]).stdout);
  const checked = STEPS / passing("check", archive, "--samples", file, "--claim", "pareto-front");
  const fuzzed = paretocheck(
    "fuzz",
    archive,
    "--claim",
    "pareto-front",
    "--runs",
    "10000",
    "--max-samples",
    "30",
    "--batch",
    "1",
    "--json",
  );
  const fuzzRate = (JSON.parse(fuzzed.stdout) as { steps: number }).steps / fuzzed.seconds;
  console.log(`called directly: ${fixed(direct, 0)} steps/s`);
  console.log(`check, whole process: ${fixed(checked, 0)} steps/s, ${fixed(checked / direct)} of direct`);
  console.log(`fuzz, whole process: ${fixed(fuzzRate, 0)} steps/s`);
}
