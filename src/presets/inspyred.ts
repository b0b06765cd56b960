import type { Config } from "../../spec/case.ts";
import { DISTINCT_FRONT, NSGA2, ONE_AT_A_TIME, presetsOf, SIZED, type Text } from "./preset.ts";
import { bySense, pythonRuntime, size } from "./python.ts";

const { archive, selection } = presetsOf({
  title: "inspyred",
  prefix: "inspyred",
  runtime: pythonRuntime(false),
  package: "inspyred",
  landmark: "inspyred",
});

/** The senses go in Pareto; an Individual that did not maximise would invert them all. Equal candidates are duplicates. */
const individuals = (config: Config, candidate: string) => `from inspyred import ec

def individual(point):
    one = ec.Individual(${candidate}, maximize=True)
    one.fitness = ec.emo.Pareto(point, ${bySense(config, "False", "True")})
    return one
`;

const archiving = (config: Config, archiver: string, options: string) => `${individuals(config, "list(point)")}
archive, options, generator = [], ${options}, random.Random(${config.seed})
def call(points):
    archive[:] = ec.archivers.${archiver}(generator, [individual(point) for point in points], list(archive), options)
    return [one.fitness.values for one in archive]`;

const best: Text = (config) => archiving(config, "best_archiver", "{}");
const adaptiveGrid: Text = (config) =>
  archiving(config, "adaptive_grid_archiver", `{"max_archive_size": ${config.capacity}}`);
const nsga2: Text = (config) => `${individuals(config, "[object()]")}
def call(points):
    pool, size = [individual(point) for point in points], ${size(config)}
    survivors = ec.replacers.nsga_replacement(random.Random(${config.seed}), pool[:size], [], pool[size:], {})
    return [one.fitness.values for one in survivors]`;

export const INSPYRED = [
  archive("best", "archivers.best_archiver", DISTINCT_FRONT, { maxSamples: 300 }, best),
  archive(
    "adaptive-grid",
    "archivers.adaptive_grid_archiver",
    `bounded no-duplicates ${ONE_AT_A_TIME}`,
    { maxSamples: 150, ...SIZED },
    adaptiveGrid,
  ),
  selection("nsga2", "replacers.nsga_replacement", NSGA2, { maxSamples: 60 }, nsga2),
];
