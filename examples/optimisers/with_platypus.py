"""Platypus's SPEA2, as a whole optimiser."""

from __future__ import annotations

from typing import Any, Iterator

from platypus import SPEA2, Problem, Real


def spea2(evaluate: Any, objectives: int, capacity: int, generations: int) -> Iterator[Any]:
    problem = Problem(2, objectives, function=evaluate)
    problem.types[:] = Real(0, 1)
    algorithm = SPEA2(problem, population_size=capacity)
    for _ in range(generations):
        algorithm.step()
        yield [one.objectives[:] for one in algorithm.result]
