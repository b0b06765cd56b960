from __future__ import annotations

from random import Random
from typing import Any, Iterable

from inspyred.ec import Individual, archivers
from inspyred.ec.emo import Pareto

from ..protocol import Config, Stepper
from . import Genotypes


def stepper(config: Config, archiver: Any, args: dict[str, Any]) -> Stepper:
    genotypes, random = Genotypes(), Random(config.seed)
    maximize = [sense == "max" for sense in config.sense]
    archive: list[Any] = []

    def breed(point: list[float]) -> Any:
        # The senses go in Pareto; an Individual that did not maximise would invert them all.
        individual = Individual(genotypes.of(point), maximize=True)
        individual.fitness = Pareto(point, maximize)
        return individual

    def step(points: list[list[float]]) -> tuple[Iterable[Any], None]:
        nonlocal archive
        archive = archiver(random, [breed(point) for point in points], list(archive), args)
        return [individual.fitness.values for individual in archive], None

    return step


def best(config: Config) -> Stepper:
    return stepper(config, archivers.best_archiver, {})


def adaptive_grid(config: Config) -> Stepper:
    return stepper(config, archivers.adaptive_grid_archiver, {"max_archive_size": config.capacity})
