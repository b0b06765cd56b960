// Code that always loops for ever. The peer calls it once, under Python's own watchdog with the same timeout.
import { writeFileSync } from "node:fs";
import { installPython, PYTHON } from "../audit/libraries.ts";
import { fixed, paretocheck, SCRATCH, timed } from "./shared.ts";

const SOURCE = `def pareto_front(points):
    k = 0
    while k < len(points):
        best = points[k]
    return [best]


class Archive:
    def __init__(self):
        self.members = []

    def add(self, point):
        while len(self.members) < 1:
            point = list(point)
`;
const PEER = `import faulthandler, os, runpy, sys
faulthandler.dump_traceback_later(5, exit=True, file=open(os.devnull, "w"))
runpy.run_path(sys.argv[1])["pareto_front"]([[0, 0]])`;

export default function hang(): void {
  installPython();
  const file = `${SCRATCH}/endless.py`;
  writeFileSync(file, SOURCE);
  const peer = timed(PYTHON, ["-c", PEER, file]).seconds;
  for (const name of ["pareto_front", "Archive"]) {
    const { seconds, status, stdout } = paretocheck("fuzz", `${file}:${name}`, "--python", PYTHON);
    const line = /line \d+/.exec(stdout)?.[0];
    if (status !== 1 || !line) throw new Error(`${name} was not reported with its line:\n${stdout}`);
    console.log(`${name}: ${fixed(seconds, 1)} s, peer ${fixed(peer, 1)} s, ratio ${fixed(seconds / peer)}, ${line}`);
  }
}
