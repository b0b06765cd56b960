import { DISTINCT_FRONT, presetsOf, type Text } from "./preset.ts";
import { bySense, pythonRuntime } from "./python.ts";

const { filter, sort } = presetsOf({
  title: "moocore",
  prefix: "moocore",
  runtime: pythonRuntime(),
  package: "moocore",
  landmark: "moocore",
});

const calling =
  (name: string): Text =>
  (config) => `import moocore
def call(points):
    return moocore.${name}(np.array(points), maximise=${bySense(config, "False", "True")})`;

export const MOOCORE = [
  filter("nondominated", "is_nondominated", DISTINCT_FRONT, { maxSamples: 2400 }, calling("is_nondominated")),
  sort("sort", "pareto_rank", { maxSamples: 2400 }, calling("pareto_rank")),
];
