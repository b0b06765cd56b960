"""Each multi-objective algorithm of Platypus, as a whole optimiser."""

from __future__ import annotations

from typing import Any

import platypus


def optimiser(make: Any) -> Any:
    def run(evaluate: Any, pop_size: int, generations: int) -> Any:
        problem = platypus.Problem(2, 2, function=evaluate)
        problem.types[:] = platypus.Real(0, 1)
        algorithm = make(problem, pop_size)
        for _ in range(generations):
            algorithm.step()
            yield [one.objectives[:] for one in algorithm.result]

    return run


NSGAII = optimiser(lambda problem, size: platypus.NSGAII(problem, size))
NSGAIII = optimiser(lambda problem, size: platypus.NSGAIII(problem, size - 1))
SPEA2 = optimiser(lambda problem, size: platypus.SPEA2(problem, size))
GDE3 = optimiser(lambda problem, size: platypus.GDE3(problem, size))
IBEA = optimiser(lambda problem, size: platypus.IBEA(problem, size))
MOEAD = optimiser(lambda problem, size: platypus.MOEAD(problem, min(size, 4), population_size=size))
EpsMOEA = optimiser(lambda problem, size: platypus.EpsMOEA(problem, [0.5], size))
EpsNSGAII = optimiser(lambda problem, size: platypus.EpsNSGAII(problem, [0.5], size))
PAES = optimiser(lambda problem, size: platypus.PAES(problem, capacity=size))
PESA2 = optimiser(lambda problem, size: platypus.PESA2(problem, size, capacity=size))
OMOPSO = optimiser(lambda problem, size: platypus.OMOPSO(problem, [0.5], size, size))
SMPSO = optimiser(lambda problem, size: platypus.SMPSO(problem, size, size))
CMAES = optimiser(lambda problem, size: platypus.CMAES(problem, size))
