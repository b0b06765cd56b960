import { DISTINCT_FRONT, NSGA2, ONE_AT_A_TIME, presetsOf, SIZED, type Text } from "./preset.ts";
import { bySense, pythonRuntime } from "./python.ts";

const { archive, selection } = presetsOf({
  title: "inspyred",
  prefix: "inspyred",
  runtime: pythonRuntime(false),
  package: "inspyred",
  landmark: "inspyred",
});

/** The senses go in Pareto; an Individual that did not maximise would invert them all. Equal candidates are duplicates. */
const individuals = (candidate: string) => `from inspyred import ec

def individual(point):
    one = ec.Individual(${candidate}, maximize=True)
    one.fitness = ec.emo.Pareto(point, ${bySense("False", "True")})
    return one
`;

const archiving = (archiver: string, options: string) => `${individuals("list(point)")}
archive, options, generator = [], ${options}, random.Random(seed)
def call(points):
    archive[:] = ec.archivers.${archiver}(generator, [individual(point) for point in points], list(archive), options)
    return [one.fitness.values for one in archive]`;

const best: Text = () => archiving("best_archiver", "{}");
const adaptiveGrid: Text = () => archiving("adaptive_grid_archiver", `{"max_archive_size": capacity}`);
const nsga2: Text = () => `${individuals("[object()]")}
def call(points):
    pool, size = [individual(point) for point in points], min(capacity, len(points))
    survivors = ec.replacers.nsga_replacement(random.Random(seed), pool[:size], [], pool[size:], {})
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
