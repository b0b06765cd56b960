import { computing } from "./formulas.ts";
import { DISTINCT_FRONT, presetsOf, type Text } from "./preset.ts";
import { bySense, pythonRuntime } from "./python.ts";

const { filter, sort, indicator } = presetsOf({
  title: "moocore",
  prefix: "moocore",
  runtime: pythonRuntime(),
  package: "moocore",
  landmark: "moocore",
});

const calling =
  (name: string): Text =>
  () => `import moocore
def call(points):
    return moocore.${name}(np.array(points), maximise=${bySense("False", "True")})`;

const measuring =
  (name: string, reference: string): Text =>
  (config) => `import moocore
reference = np.array(${reference})
${computing(config, "np.array(points)", `moocore.${name}(given, reference, maximise=${bySense("False", "True")})`)}`;
const ofPoint = (name: string) => measuring(name, "references[0]");
const ofSet = (name: string) => measuring(name, "references");

export const MOOCORE = [
  filter("nondominated", "is_nondominated", DISTINCT_FRONT, { maxSamples: 2400 }, calling("is_nondominated")),
  sort("sort", "pareto_rank", { maxSamples: 2400 }, calling("pareto_rank")),
  indicator("hypervolume", "hypervolume", { indicator: "hypervolume" }, {}, ofPoint("hypervolume")),
  indicator(
    "contributions",
    "hv_contributions",
    { indicator: "contributions", variant: "front" },
    {},
    ofPoint("hv_contributions"),
  ),
  indicator("igd", "igd", { indicator: "igd" }, {}, ofSet("igd")),
  indicator("igd-plus", "igd_plus", { indicator: "igd-plus" }, {}, ofSet("igd_plus")),
  indicator("epsilon", "epsilon_additive", { indicator: "epsilon" }, {}, ofSet("epsilon_additive")),
  indicator(
    "epsilon-mult",
    "epsilon_mult",
    { indicator: "epsilon", variant: "multiplicative" },
    {},
    ofSet("epsilon_mult"),
  ),
];
