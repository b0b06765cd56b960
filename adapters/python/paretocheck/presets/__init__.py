"""One module a library. Each function takes a config and returns a stepper, and imports what only it needs."""

from __future__ import annotations

from typing import Any, Callable, Iterable, List

from ..protocol import Config, Sorted, Stepper
from ..shapes import function_stepper

# Makes the library's kind of solution from a sample, which under constraints ends in its violation.
Breed = Callable[[List[float]], Any]


def batches(breed: Breed, add_all: Callable[[list[Any]], Any], members: Callable[[], Iterable[Any]]) -> Stepper:
    """What adding returns is never looked at: some libraries say 0 for "accepted"."""

    def step(points: list[list[float]]) -> tuple[Iterable[Any], None]:
        add_all([breed(point) for point in points])
        return members(), None

    return step


def one_by_one(breed: Breed, add: Callable[[Any], Any], members: Callable[[], Iterable[Any]]) -> Stepper:
    return batches(breed, lambda solutions: [add(solution) for solution in solutions], members)


def positions(solutions: list[Any], chosen: Iterable[Any]) -> list[int]:
    places = {id(solution): k for k, solution in enumerate(solutions)}
    return [places[id(solution)] for solution in chosen]


def selection(config: Config, breed: Breed, select: Callable[[list[Any], int], Iterable[Any]]) -> Stepper:
    def reduce(points: list[list[float]]) -> list[int]:
        population = [breed(point) for point in points]
        return positions(population, select(list(population), min(config.capacity or len(points), len(points))))

    return function_stepper(reduce, config)


def sorting(breed: Breed, sort: Callable[[list[Any]], Iterable[Iterable[Any]]]) -> Stepper:
    def step(points: list[list[float]]) -> Sorted:
        population = [breed(point) for point in points]
        return Sorted([positions(population, front) for front in sort(list(population))])

    return step


def divisions(config: Config) -> int:
    """For reference directions: few enough that there are at most some hundreds."""
    return {2: 12, 3: 6, 4: 4}.get(config.objectives, 2)


class Genotypes:
    """Libraries that judge duplicates on the decision vector get one for each distinct sample."""

    def __init__(self) -> None:
        self.known: dict[tuple[float, ...], float] = {}

    def of(self, point: list[float]) -> list[float]:
        return [self.known.setdefault(tuple(point), float(len(self.known)))]
