from __future__ import annotations

from typing import Any, Iterable

import numpy as np
from pymoo.algorithms.moo.spea2 import SPEA2Survival
from pymoo.core.population import Population
from pymoo.core.problem import Problem
from pymoo.operators.survival.rank_and_crowding import RankAndCrowding
from pymoo.util.archive import MultiObjectiveArchive

from ..protocol import Config, Stepper
from ..shapes import function_stepper
from . import Genotypes


def archive(_config: Config) -> Stepper:
    genotypes = Genotypes()
    current = MultiObjectiveArchive(max_size=None, truncate_size=None)

    def step(points: list[list[float]]) -> tuple[Iterable[Any], None]:
        nonlocal current
        # `add` leaves the archive as it was, and returns a new one.
        current = current.add(Population.new(X=np.array([genotypes.of(point) for point in points]), F=np.array(points)))
        return [individual.F for individual in current], None

    return step


def survival(config: Config, operator: Any) -> Stepper:
    problem = Problem(n_var=1, n_obj=config.objectives)
    random_state = np.random.default_rng(config.seed % 2**32)

    def select(points: list[list[float]]) -> Any:
        population = Population.new(F=np.array(points))
        return operator.do(problem, population, n_survive=config.capacity, random_state=random_state).get("F")

    return function_stepper(select)


def rank_and_crowding(config: Config) -> Stepper:
    return survival(config, RankAndCrowding())


def spea2(config: Config) -> Stepper:
    return survival(config, SPEA2Survival())
