// Searches afresh for the three classic deteriorations, and writes each with its picture to reports/gallery/.
import { scatterPlot } from "../reports/plot/scatter.ts";
import { sceneAt } from "../reports/plot/scene.ts";
import { THEMES } from "../reports/plot/svg.ts";
import { describeConfig, explanation } from "../reports/words.ts";
import { noDeterioration } from "../spec/claims/no-deterioration.ts";
import { DEFAULT_TOLERANCE } from "../spec/epsilon.ts";
import { claimResult } from "../spec/verdict.ts";
import { builtinNamed } from "../src/archives/builtins.ts";
import { CLASSICS } from "../src/engine/compare.ts";
import { drawableDeterioration } from "../src/engine/teaching.ts";
import { saveCounterexample } from "../src/files/counterexamples.ts";
import { writeWhole } from "../src/files/stored.ts";
import { packagePath } from "../src/package.ts";

for (const archive of CLASSICS) {
  const counterexample = await drawableDeterioration(builtinNamed(archive), { sense: ["min"], jobs: 1 });
  if (!counterexample) throw new Error(`No deterioration of ${archive} was found.`);
  const claim = claimResult(noDeterioration.id, {}, { counterexample });
  const result = { archive: { name: archive, archive }, tolerance: DEFAULT_TOLERANCE };
  const caption = `${archive}, ${describeConfig(counterexample.config)}. ${explanation(claim)}`;
  saveCounterexample(packagePath("reports/gallery", `${archive}.json`), result, claim);
  writeWhole(
    packagePath("reports/gallery", `${archive}.svg`),
    scatterPlot(sceneAt(counterexample, counterexample.steps.length), [0, 1], THEMES.light, caption),
  );
  console.log(caption);
}
