from __future__ import annotations

from random import Random
from typing import Any

from inspyred.ec import Individual, archivers, replacers
from inspyred.ec.emo import Pareto

from ..protocol import Config, Stepper
from . import Breed, Genotypes, batches, selection


def breeder(config: Config, distinct: bool = False) -> Breed:
    genotypes = Genotypes()
    maximize = [sense == "max" for sense in config.sense]

    def breed(point: list[float]) -> Any:
        # The senses go in Pareto; an Individual that did not maximise would invert them all.
        individual = Individual([object()] if distinct else genotypes.of(point), maximize=True)
        individual.fitness = Pareto(point, maximize)
        return individual

    return breed


def archiving(config: Config, archiver: Any, args: dict[str, Any]) -> Stepper:
    random = Random(config.seed)
    archive: list[Any] = []

    def add_all(population: list[Any]) -> None:
        archive[:] = archiver(random, population, list(archive), args)

    return batches(breeder(config), add_all, lambda: [individual.fitness.values for individual in archive])


def best(config: Config) -> Stepper:
    return archiving(config, archivers.best_archiver, {})


def adaptive_grid(config: Config) -> Stepper:
    return archiving(config, archivers.adaptive_grid_archiver, {"max_archive_size": config.capacity})


def nsga2(config: Config) -> Stepper:
    def select(pool: list[Any], k: int) -> Any:
        return replacers.nsga_replacement(Random(config.seed), pool[:k], [], pool[k:], {})

    return selection(config, breeder(config, distinct=True), select)
