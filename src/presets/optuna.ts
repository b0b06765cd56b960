import { computing, YES_OR_NO } from "./formulas.ts";
import { FRONT, MIN, presetsOf, type Text } from "./preset.ts";
import { bySense, pythonRuntime } from "./python.ts";

const { archive, sort, dominance, crowding, indicator } = presetsOf({
  title: "Optuna",
  prefix: "optuna",
  runtime: pythonRuntime(),
  package: "optuna",
  landmark: "optuna",
});

/** The constraints go where a sampler with a constraints_func leaves them. */
const bestTrials: Text = (config) => `import optuna
optuna.logging.set_verbosity(optuna.logging.ERROR)
study = optuna.create_study(directions=${bySense('"minimize"', '"maximize"')}, sampler=optuna.samplers.RandomSampler(0))
def call(points):
    for point in points:
        study.add_trial(optuna.trial.create_trial(values=${config.constraints ? 'point[:-1], system_attrs={"constraints": point[-1:]}' : "point"}))
    return [trial.values for trial in study.best_trials]`;

const ranks: Text = ({ constraints }) => `from optuna.study._multi_objective import _fast_non_domination_rank
def call(points):
    values = np.array(points)
    return _fast_non_domination_rank(${constraints ? "values[:, :-1], penalty=values[:, -1]" : "values"})`;

const TRIALS = `import optuna

def trial(point, number):
    one = optuna.trial.create_trial(values=point)
    one.number = number
    return one
`;
const dominates: Text = () => `${TRIALS}
from optuna.study import StudyDirection
from optuna.study._multi_objective import _dominates
def call(points):
    return _dominates(trial(points[0], 0), trial(points[1], 1), ${bySense("StudyDirection.MINIMIZE", "StudyDirection.MAXIMIZE")})`;

const distances: Text = () => `${TRIALS}
from optuna.samplers.nsgaii._elite_population_selection_strategy import _calc_crowding_distance
def call(points):
    distances = _calc_crowding_distance([trial(point, k) for k, point in enumerate(points)])
    return [distances[k] for k in range(len(points))]`;

const hypervolume: Text = (config) => `from optuna._hypervolume import compute_hypervolume
reference = np.array(references[0])
${computing(config, "np.array(points)", "compute_hypervolume(given, reference)")}`;

export const OPTUNA = [
  archive("best-trials", "Study.best_trials", FRONT, { maxSamples: 40, constraints: true }, bestTrials),
  sort("sort", "the rank of its NSGA-II and TPE samplers", { maxSamples: 600, ...MIN, constraints: true }, ranks),
  dominance("dominates", "_dominates", YES_OR_NO, {}, dominates),
  crowding("crowding-distance", "the crowding distance of its NSGA-II sampler", {}, MIN, distances),
  indicator("hypervolume", "compute_hypervolume", { indicator: "hypervolume" }, MIN, hypervolume),
];
