// Writes the pictures of reports/gallery/: the three classic deteriorations, searched for afresh, and the example run.
import { courseFigure } from "../reports/plot/course-figure.ts";
import { scatterPlot } from "../reports/plot/scatter.ts";
import { sceneAt } from "../reports/plot/scene.ts";
import { THEMES } from "../reports/plot/svg.ts";
import { describeConfig, explanation } from "../reports/words.ts";
import { claimResult } from "../results/verdict.ts";
import { noDeterioration } from "../spec/claims/no-deterioration.ts";
import { DEFAULT_TOLERANCE } from "../spec/epsilon.ts";
import { builtinNamed } from "../src/archives/builtins.ts";
import { checkRecorded } from "../src/check/account.ts";
import { readRun } from "../src/check/recorded-run.ts";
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

const recording = packagePath("examples/run/nsga2.jsonl.gz");
const settings = { recording };
const { course, timeline } = await checkRecorded(await readRun(settings), settings);
if (course) writeWhole(packagePath("reports/gallery/run.svg"), courseFigure(course, timeline, THEMES.light));
