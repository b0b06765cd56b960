from __future__ import annotations

import optuna

from ..protocol import Config, Stepper
from . import one_by_one

optuna.logging.set_verbosity(optuna.logging.ERROR)


def best_trials(config: Config) -> Stepper:
    directions = ["minimize" if sense == "min" else "maximize" for sense in config.sense]
    study = optuna.create_study(directions=directions, sampler=optuna.samplers.RandomSampler(0))
    return one_by_one(
        lambda point: study.add_trial(optuna.trial.create_trial(values=point)),
        lambda: [trial.values for trial in study.best_trials],
    )
