from __future__ import annotations

from typing import Any, Iterable

import numpy as np
from pymoo.core.population import Population
from pymoo.core.problem import Problem

from ..protocol import Config, Sorted, Stepper
from ..shapes import function_stepper
from . import Genotypes, divisions


def population_of(config: Config, points: list[list[float]], genes: list[list[float]]) -> Any:
    values = np.array(points)
    constraints = {"G": values[:, config.objectives :]} if config.constraints else {}
    return Population.new(X=np.array(genes), F=values[:, : config.objectives], **constraints)


def archiving(config: Config, size: int | None) -> Stepper:
    from pymoo.util.archive import MultiObjectiveArchive

    genotypes = Genotypes()
    current = MultiObjectiveArchive(max_size=size, truncate_size=size)

    def step(points: list[list[float]]) -> tuple[Iterable[Any], None]:
        nonlocal current
        # `add` leaves the archive as it was, and returns a new one.
        current = current.add(population_of(config, points, [genotypes.of(point) for point in points]))
        return [[*individual.F, *(individual.G if config.constraints else ())] for individual in current], None

    return step


def archive(config: Config) -> Stepper:
    return archiving(config, None)


def bounded_archive(config: Config) -> Stepper:
    return archiving(config, config.capacity)


def survival(config: Config, operator: Any) -> Stepper:
    problem = Problem(n_var=1, n_obj=config.objectives, n_ieq_constr=int(config.constraints))
    random_state = np.random.default_rng(config.seed % 2**32)

    def select(points: list[list[float]]) -> list[int]:
        population = population_of(config, points, [[k] for k in range(len(points))])
        survivors = operator.do(problem, population, n_survive=config.capacity, random_state=random_state)
        return [int(individual.X[0]) for individual in survivors]

    return function_stepper(select, config)


def rank_and_crowding(config: Config) -> Stepper:
    try:
        from pymoo.operators.survival.rank_and_crowding import RankAndCrowding
    except ImportError:
        # Its name and place before 0.6.1.
        from pymoo.algorithms.moo.nsga2 import RankAndCrowdingSurvival as RankAndCrowding

    return survival(config, RankAndCrowding())


def nsga3(config: Config) -> Stepper:
    from pymoo.algorithms.moo.nsga3 import ReferenceDirectionSurvival
    from pymoo.util.ref_dirs import get_reference_directions

    directions = get_reference_directions("das-dennis", config.objectives, n_partitions=divisions(config))
    return survival(config, ReferenceDirectionSurvival(directions))


def spea2(config: Config) -> Stepper:
    from pymoo.algorithms.moo.spea2 import SPEA2Survival

    return survival(config, SPEA2Survival())


def sort(_config: Config) -> Stepper:
    from pymoo.util.nds.non_dominated_sorting import NonDominatedSorting

    return lambda points: Sorted(NonDominatedSorting().do(np.array(points)))
