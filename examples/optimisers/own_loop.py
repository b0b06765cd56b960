"""A small optimiser. `run` is right. `last_offspring` has a mistake that no test of one function can see."""

from __future__ import annotations

import random
from typing import Any, Iterator


def dominates(a: list[float], b: list[float]) -> bool:
    return a != b and all(x <= y for x, y in zip(a, b))


def evolve(evaluate: Any, size: int) -> Iterator[tuple[list[Any], list[Any]]]:
    parents = [[random.random()] for _ in range(size)]
    while True:
        children = [[random.choice(parents)[0] + random.gauss(0, 1)] for _ in range(size)]
        values = [(x, evaluate(x)) for x in parents + children]
        ranked = sorted(values, key=lambda one: sum(dominates(other, one[1]) for _, other in values))
        parents = [x for x, _ in ranked[:size]]
        yield parents, children


def run(evaluate: Any, capacity: int) -> Iterator[Any]:
    for parents, _ in evolve(evaluate, capacity):
        yield [evaluate(x) for x in parents]


def last_offspring(evaluate: Any, capacity: int) -> Iterator[Any]:
    for _, children in evolve(evaluate, capacity):
        yield [evaluate(x) for x in children]
