"""One module a library. Each function takes a config and returns a stepper."""

from __future__ import annotations

from typing import Any, Callable, Iterable

from ..protocol import Stepper


def one_by_one(add: Callable[[list[float]], Any], members: Callable[[], Iterable[Any]]) -> Stepper:
    """What `add` returns is never looked at: some libraries say 0 for "accepted"."""

    def step(points: list[list[float]]) -> tuple[Iterable[Any], None]:
        for point in points:
            add(point)
        return members(), None

    return step


class Genotypes:
    """Libraries that judge duplicates on the decision vector get one for each distinct sample."""

    def __init__(self) -> None:
        self.known: dict[tuple[float, ...], float] = {}

    def of(self, point: list[float]) -> list[float]:
        return [self.known.setdefault(tuple(point), float(len(self.known)))]
