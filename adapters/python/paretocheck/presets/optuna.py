from __future__ import annotations

from typing import Any

import numpy as np
import optuna

from ..protocol import Config, Sorted, Stepper
from . import batches

optuna.logging.set_verbosity(optuna.logging.ERROR)


def best_trials(config: Config) -> Stepper:
    directions = ["minimize" if sense == "min" else "maximize" for sense in config.sense]
    study = optuna.create_study(directions=directions, sampler=optuna.samplers.RandomSampler(0))

    def breed(point: list[float]) -> Any:
        # Where a sampler with a constraints_func leaves them.
        attributes = {"constraints": point[config.objectives :]} if config.constraints else {}
        return optuna.trial.create_trial(values=point[: config.objectives], system_attrs=attributes)

    return batches(breed, study.add_trials, lambda: [trial.values for trial in study.best_trials])


def sort(config: Config) -> Stepper:
    from optuna.study._multi_objective import _fast_non_domination_rank

    def step(points: list[list[float]]) -> Sorted:
        values = np.array(points)
        penalty = values[:, -1] if config.constraints else None
        return Sorted(_fast_non_domination_rank(values[:, : config.objectives], penalty=penalty))

    return step
