import { MIN, NSGA2, presetsOf, SEVERAL, type Text } from "./preset.ts";
import { pythonRuntime } from "./python.ts";

const { selection, sort } = presetsOf({
  title: "pagmo",
  prefix: "pagmo",
  runtime: pythonRuntime(),
  package: "pygmo",
  landmark: "pygmo",
});

const bestN: Text = () => `import pygmo
def call(points):
    return pygmo.select_best_N_mo(points, min(capacity, len(points)))`;

const fronts: Text = () => `import pygmo
def call(points):
    # It is documented to need two points.
    return pygmo.fast_non_dominated_sorting(points)[0] if len(points) > 1 else [[0]]`;

export const PAGMO = [
  selection("best-n", "select_best_N_mo", NSGA2, { maxSamples: 600, ...MIN, ...SEVERAL }, bestN),
  sort("sort", "fast_non_dominated_sorting", { maxSamples: 1200, ...MIN, ...SEVERAL }, fronts),
];
