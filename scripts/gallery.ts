// Searches afresh for the three classic deteriorations, and writes each with its picture to reports/gallery/.
import { scatterPlot } from "../reports/plot/scatter.ts";
import { sceneAt } from "../reports/plot/scene.ts";
import { THEMES } from "../reports/plot/svg.ts";
import { describeConfig, explanation } from "../reports/words.ts";
import { noDeterioration } from "../spec/claims/no-deterioration.ts";
import { CLASSICS } from "../src/engine/compare.ts";
import { fuzzArchive } from "../src/engine/fuzz.ts";
import { saveCounterexample } from "../src/files/counterexamples.ts";
import { writeWhole } from "../src/files/stored.ts";
import { packagePath } from "../src/package.ts";

for (const archive of CLASSICS) {
  const result = await fuzzArchive(
    { archive },
    { claims: [noDeterioration.id], objectives: 2, sense: ["min"], capacity: 3, batch: 1, runs: 1000, jobs: 1 },
  );
  const claim = result.claims.find(({ counterexample }) => counterexample);
  if (!claim?.counterexample) throw new Error(`No deterioration of ${archive} was found.`);
  const { counterexample } = claim;
  const caption = `${archive}, ${describeConfig(counterexample.config)}. ${explanation(claim)}`;
  saveCounterexample(packagePath("reports/gallery", `${archive}.json`), result, claim);
  writeWhole(
    packagePath("reports/gallery", `${archive}.svg`),
    scatterPlot(sceneAt(counterexample, counterexample.steps.length), [0, 1], THEMES.light, caption),
  );
  console.log(caption);
}
