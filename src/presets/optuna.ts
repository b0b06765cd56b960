import { FRONT, MIN, presetsOf, type Text } from "./preset.ts";
import { bySense, pythonRuntime } from "./python.ts";

const { archive, sort } = presetsOf({
  title: "Optuna",
  prefix: "optuna",
  runtime: pythonRuntime(),
  package: "optuna",
  landmark: "optuna",
});

/** The constraints go where a sampler with a constraints_func leaves them. */
const bestTrials: Text = (config) => `import optuna
optuna.logging.set_verbosity(optuna.logging.ERROR)
study = optuna.create_study(directions=${bySense(config, '"minimize"', '"maximize"')}, sampler=optuna.samplers.RandomSampler(0))
def call(points):
    for point in points:
        study.add_trial(optuna.trial.create_trial(values=${config.constraints ? 'point[:-1], system_attrs={"constraints": point[-1:]}' : "point"}))
    return [trial.values for trial in study.best_trials]`;

const ranks: Text = ({ constraints }) => `from optuna.study._multi_objective import _fast_non_domination_rank
def call(points):
    values = np.array(points)
    return _fast_non_domination_rank(${constraints ? "values[:, :-1], penalty=values[:, -1]" : "values"})`;

export const OPTUNA = [
  archive("best-trials", "Study.best_trials", FRONT, { maxSamples: 40, constraints: true }, bestTrials),
  sort("sort", "the rank of its NSGA-II and TPE samplers", { maxSamples: 600, ...MIN, constraints: true }, ranks),
];
