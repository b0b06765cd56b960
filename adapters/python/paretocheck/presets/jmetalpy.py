from __future__ import annotations

import inspect
from typing import Any

from jmetal.core.solution import FloatSolution
from jmetal.util import archive, comparator

from ..protocol import Config, Stepper
from . import Breed, Genotypes, divisions, one_by_one, selection, sorting


def breeder(config: Config) -> Breed:
    genotypes = Genotypes()

    def breed(point: list[float]) -> Any:
        solution = FloatSolution([0.0], [1e9], config.objectives, int(config.constraints))
        solution.variables = genotypes.of(point)
        solution.objectives = point[: config.objectives]
        # A constraint is violated when it is negative.
        solution.constraints = [-violation for violation in point[config.objectives :]]
        return solution

    return breed


def dominance(config: Config) -> Any:
    return comparator.DominanceWithConstraintsComparator() if config.constraints else comparator.DominanceComparator()


def archiving(config: Config, held: Any) -> Stepper:
    def members() -> list[list[float]]:
        return [
            [*solution.objectives, *(0.0 - value for value in solution.constraints)] for solution in held.solution_list
        ]

    return one_by_one(breeder(config), held.add, members)


def nondominated(config: Config) -> Stepper:
    return archiving(config, archive.NonDominatedSolutionsArchive(dominance(config)))


def epsilon(config: Config) -> Stepper:
    # The archive's documented duplicate tolerance is switched off, so that only the comparator is judged.
    tolerant = "objective_tolerance" in inspect.signature(archive.NonDominatedSolutionsArchive).parameters
    options = {"objective_tolerance": 0.0} if tolerant else {}
    boxes = comparator.EpsilonDominanceComparator((config.epsilon or [0.0])[0])
    return archiving(config, archive.NonDominatedSolutionsArchive(boxes, **options))


def crowding(config: Config) -> Stepper:
    options = {"dominance_comparator": dominance(config)} if config.constraints else {}
    return archiving(config, archive.CrowdingDistanceArchive(config.capacity, **options))


def replacing(config: Config, ranking: Any, density: Any, removal: str) -> Stepper:
    from jmetal.operator.replacement import RankingAndDensityEstimatorReplacement, RemovalPolicyType

    replacement = RankingAndDensityEstimatorReplacement(ranking, density, RemovalPolicyType[removal])
    return selection(config, breeder(config), lambda pool, k: replacement.replace(pool[:k], pool[k:]))


def nsga2(config: Config) -> Stepper:
    from jmetal.util.density_estimator import CrowdingDistanceDensityEstimator
    from jmetal.util.ranking import FastNonDominatedRanking

    return replacing(config, FastNonDominatedRanking(dominance(config)), CrowdingDistanceDensityEstimator(), "ONE_SHOT")


def spea2(config: Config) -> Stepper:
    from jmetal.util.density_estimator import KNearestNeighborDensityEstimator
    from jmetal.util.ranking import StrengthRanking

    return replacing(config, StrengthRanking(dominance(config)), KNearestNeighborDensityEstimator(), "SEQUENTIAL")


def nsga3(config: Config) -> Stepper:
    from jmetal.algorithm.multiobjective.nsgaiii import NSGAIII, UniformReferenceDirectionFactory
    from jmetal.operator.crossover import SBXCrossover
    from jmetal.operator.mutation import PolynomialMutation
    from jmetal.problem import DTLZ2

    def select(pool: list[Any], k: int) -> Any:
        directions = UniformReferenceDirectionFactory(config.objectives, n_partitions=divisions(config))
        problem = DTLZ2(config.objectives + 1, config.objectives)
        operators = PolynomialMutation(0.1), SBXCrossover(1.0)
        algorithm = NSGAIII(directions, problem, *operators, population_size=k, dominance_comparator=dominance(config))
        return algorithm.replacement(pool[:k], pool[k:])

    return selection(config, breeder(config), select)


def sort(config: Config) -> Stepper:
    from jmetal.util.ranking import FastNonDominatedRanking

    return sorting(breeder(config), FastNonDominatedRanking(dominance(config)).compute_ranking)
