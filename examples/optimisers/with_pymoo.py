"""pymoo's NSGA-II, as a whole optimiser."""

from __future__ import annotations

from typing import Any, Iterator

from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.problems.functional import FunctionalProblem


def nsga2(evaluate: Any, objectives: int, capacity: int, generations: int, seed: int) -> Iterator[Any]:
    problem = FunctionalProblem(2, [lambda x, i=i: evaluate(x)[i] for i in range(objectives)], xl=0, xu=1)
    algorithm = NSGA2(pop_size=capacity).setup(problem, termination=("n_gen", generations), seed=seed)
    while algorithm.has_next():
        algorithm.next()
        yield algorithm.pop.get("F")
