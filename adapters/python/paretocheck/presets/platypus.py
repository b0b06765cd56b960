from __future__ import annotations

from typing import Any

import platypus

from ..protocol import Config, Stepper
from . import one_by_one


def stepper(config: Config, container: Any) -> Stepper:
    problem = platypus.Problem(0, config.objectives)
    # The constants moved from Problem to Direction in 1.4.
    directions = getattr(platypus, "Direction", platypus.Problem)
    for i, sense in enumerate(config.sense):
        problem.directions[i] = directions.MINIMIZE if sense == "min" else directions.MAXIMIZE

    def add(point: list[float]) -> None:
        solution = platypus.Solution(problem)
        for i, value in enumerate(point):
            solution.objectives[i] = value
        container.add(solution)

    return one_by_one(add, lambda: [solution.objectives[:] for solution in container])


def archive(config: Config) -> Stepper:
    return stepper(config, platypus.Archive())


def epsilon_box(config: Config) -> Stepper:
    return stepper(config, platypus.EpsilonBoxArchive(config.epsilon))


def adaptive_grid(config: Config) -> Stepper:
    # It allocates divisions ** objectives cells, as its documentation warns.
    divisions = 8 if config.objectives <= 3 else 2
    return stepper(config, platypus.AdaptiveGridArchive(config.capacity, config.objectives, divisions))
