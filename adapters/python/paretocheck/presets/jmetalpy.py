from __future__ import annotations

import inspect
from typing import Any

from jmetal.core.solution import FloatSolution
from jmetal.util.archive import CrowdingDistanceArchive, NonDominatedSolutionsArchive
from jmetal.util.comparator import EpsilonDominanceComparator

from ..protocol import Config, Stepper
from . import Genotypes, one_by_one


def stepper(config: Config, archive: Any) -> Stepper:
    genotypes = Genotypes()

    def add(point: list[float]) -> None:
        solution = FloatSolution([0.0], [1e9], config.objectives)
        solution.variables = genotypes.of(point)
        solution.objectives = point
        archive.add(solution)

    return one_by_one(add, lambda: [solution.objectives for solution in archive.solution_list])


def nondominated(config: Config) -> Stepper:
    return stepper(config, NonDominatedSolutionsArchive())


def epsilon(config: Config) -> Stepper:
    # The archive's documented duplicate tolerance is switched off, so that only the comparator is judged.
    tolerant = "objective_tolerance" in inspect.signature(NonDominatedSolutionsArchive).parameters
    options = {"objective_tolerance": 0.0} if tolerant else {}
    comparator = EpsilonDominanceComparator((config.epsilon or [0.0])[0])
    return stepper(config, NonDominatedSolutionsArchive(comparator, **options))


def crowding(config: Config) -> Stepper:
    return stepper(config, CrowdingDistanceArchive(config.capacity))
