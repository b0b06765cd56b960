from __future__ import annotations

from typing import Any, List

from deap import base, tools

from ..protocol import Config, Stepper
from . import Breed, Genotypes, batches, divisions, selection, sorting


class Individual(List[float]):
    fitness: Any


def breeder(config: Config) -> Breed:
    weights = tuple(-1.0 if sense == "min" else 1.0 for sense in config.sense)
    fitness = type("Fitness", (base.Fitness,), {"weights": weights})
    genotypes = Genotypes()

    def breed(point: list[float]) -> Individual:
        individual = Individual(genotypes.of(point))
        individual.fitness = fitness(tuple(point))
        return individual

    return breed


def pareto_front(config: Config) -> Stepper:
    front = tools.ParetoFront()
    return batches(breeder(config), front.update, lambda: [individual.fitness.values for individual in front])


def nsga2(config: Config) -> Stepper:
    return selection(config, breeder(config), tools.selNSGA2)


def nsga3(config: Config) -> Stepper:
    directions = tools.uniform_reference_points(config.objectives, divisions(config))
    return selection(config, breeder(config), lambda population, k: tools.selNSGA3(population, k, directions))


def spea2(config: Config) -> Stepper:
    return selection(config, breeder(config), tools.selSPEA2)


def sort(config: Config) -> Stepper:
    return sorting(breeder(config), lambda population: tools.sortNondominated(population, len(population)))


def log_sort(config: Config) -> Stepper:
    return sorting(breeder(config), lambda population: tools.sortLogNondominated(population, len(population)))
