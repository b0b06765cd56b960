from __future__ import annotations

from typing import Any

import platypus

from ..protocol import Config, Sorted, Stepper
from . import Breed, batches, divisions, selection


def problem_for(config: Config) -> Any:
    problem = platypus.Problem(0, config.objectives, int(config.constraints))
    # The constants moved from Problem to Direction in 1.4.
    directions = getattr(platypus, "Direction", platypus.Problem)
    for i, sense in enumerate(config.sense):
        problem.directions[i] = directions.MINIMIZE if sense == "min" else directions.MAXIMIZE
    return problem


def breeder(problem: Any) -> Breed:
    def breed(point: list[float]) -> Any:
        solution = platypus.Solution(problem)
        for i in range(problem.nobjs):
            solution.objectives[i] = point[i]
        solution.constraint_violation = sum(point[problem.nobjs :], 0.0)
        solution.feasible = solution.constraint_violation == 0
        return solution

    return breed


def archiving(config: Config, held: Any) -> Stepper:
    def members() -> list[list[float]]:
        return [[*solution.objectives[:], *[solution.constraint_violation] * config.constraints] for solution in held]

    return batches(breeder(problem_for(config)), held.__iadd__, members)


def archive(config: Config) -> Stepper:
    return archiving(config, platypus.Archive())


def epsilon_box(config: Config) -> Stepper:
    return archiving(config, platypus.EpsilonBoxArchive(config.epsilon))


def adaptive_grid(config: Config) -> Stepper:
    # It allocates cuts ** objectives cells, as its documentation warns.
    cuts = 8 if config.objectives <= 3 else 2
    return archiving(config, platypus.AdaptiveGridArchive(config.capacity, config.objectives, cuts))


def nsga2(config: Config) -> Stepper:
    def select(pool: list[Any], k: int) -> Any:
        platypus.nondominated_sort(pool)
        return platypus.nondominated_truncate(pool, k)

    return selection(config, breeder(problem_for(config)), select)


def nsga3(config: Config) -> Stepper:
    problem = problem_for(config)
    algorithm = platypus.NSGAIII(problem, divisions(config))

    def select(pool: list[Any], k: int) -> Any:
        platypus.nondominated_sort(pool)
        return algorithm._reference_point_truncate(pool, k)

    return selection(config, breeder(problem), select)


def spea2(config: Config) -> Stepper:
    problem = problem_for(config)
    algorithm = platypus.SPEA2(problem)

    def select(pool: list[Any], k: int) -> Any:
        # Its density looks at the second nearest neighbour, so it is not defined for fewer than three.
        algorithm.k = min(1, len(pool) - 2)
        if len(pool) == 1:
            return pool
        algorithm._assign_fitness(pool)
        return algorithm._truncate(pool, k)

    return selection(config, breeder(problem), select)


def sort(config: Config) -> Stepper:
    breed = breeder(problem_for(config))

    def step(points: list[list[float]]) -> Sorted:
        population = [breed(point) for point in points]
        platypus.nondominated_sort(population)
        return Sorted([solution.rank for solution in population])

    return step
