// The algorithms of three libraries, each as a whole optimiser.
import { readFileSync } from "node:fs";
import { installPython, PYTHON } from "../audit/libraries.ts";
import { fails } from "../results/verdict.ts";
import { fuzzArchive } from "../src/engine/fuzz.ts";
import { packagePath } from "../src/package.ts";
import { messageOf } from "../base/errors.ts";

export default async function optimisers(): Promise<void> {
  installPython();
  for (const library of ["pymoo", "platypus", "jmetalpy"]) {
    const file = packagePath(`bench/optimisers/of_${library}.py`);
    for (const [, name] of readFileSync(file, "utf8").matchAll(/^(\w+) = optimiser/gm)) {
      const told = await fuzzArchive({ archive: `${file}:${name}`, python: PYTHON }, { runs: 150, bail: true }).then(
        ({ verdict, claims }) => [verdict, ...claims.filter(fails).map(({ id }) => id)].join(" "),
        (error: unknown) => `refused: ${messageOf(error).split("\n")[1]?.trim()}`,
      );
      console.log(`${library} ${name}: ${told}`);
    }
  }
}
