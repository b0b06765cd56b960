"""DEAP's (mu + lambda) loop with NSGA-II's selection, as a whole optimiser."""

from __future__ import annotations

import random
from typing import Any

from deap import algorithms, base, creator, tools

creator.create("Fitness", base.Fitness, weights=(-1.0, -1.0))
creator.create("Individual", list, fitness=creator.Fitness)


def nsga2(evaluate: Any, capacity: int, generations: int) -> list[Any]:
    toolbox = base.Toolbox()
    toolbox.register("evaluate", evaluate)
    toolbox.register("mutate", tools.mutGaussian, mu=0, sigma=0.1, indpb=1)
    toolbox.register("select", tools.selNSGA2)
    population = [creator.Individual([random.random()]) for _ in range(capacity)]
    algorithms.eaMuPlusLambda(population, toolbox, capacity, capacity, 0, 1, generations, verbose=False)
    return [one.fitness.values for one in population]
