from __future__ import annotations

from typing import Any, Callable, Iterable, List

from deap import base, tools

from ..protocol import Config, Stepper
from ..shapes import function_stepper
from . import Genotypes


class Individual(List[float]):
    fitness: Any


def breeder(config: Config) -> Callable[[list[float]], Individual]:
    weights = tuple(-1.0 if sense == "min" else 1.0 for sense in config.sense)
    fitness = type("Fitness", (base.Fitness,), {"weights": weights})
    genotypes = Genotypes()

    def breed(point: list[float]) -> Individual:
        individual = Individual(genotypes.of(point))
        individual.fitness = fitness(tuple(point))
        return individual

    return breed


def pareto_front(config: Config) -> Stepper:
    breed, front = breeder(config), tools.ParetoFront()

    def step(points: list[list[float]]) -> tuple[Iterable[Any], None]:
        front.update([breed(point) for point in points])
        return [individual.fitness.values for individual in front], None

    return step


def selection(config: Config, select: Any) -> Stepper:
    breed = breeder(config)

    def reduce(points: list[list[float]]) -> list[Any]:
        size = min(config.capacity or len(points), len(points))
        return [individual.fitness.values for individual in select([breed(point) for point in points], size)]

    return function_stepper(reduce)


def nsga2(config: Config) -> Stepper:
    return selection(config, tools.selNSGA2)


def spea2(config: Config) -> Stepper:
    return selection(config, tools.selSPEA2)
