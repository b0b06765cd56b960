from __future__ import annotations

import math
from collections.abc import Sequence


def dominates(a: Sequence[float], b: Sequence[float]) -> bool:
    return all(x <= y for x, y in zip(a, b)) and any(x < y for x, y in zip(a, b))


class EpsilonArchive:
    def __init__(self, epsilon: float) -> None:
        self.epsilon = epsilon
        self.members: list[list[float]] = []

    def box(self, point: list[float]) -> list[int]:
        return [math.floor(x / self.epsilon) for x in point]

    def add(self, point: list[float]) -> None:
        box = self.box(point)
        for i, member in enumerate(self.members):
            if self.box(member) == box:
                if dominates(point, member):
                    self.members[i] = point
                return
            if dominates(self.box(member), box):
                return
        self.members = [member for member in self.members if not dominates(box, self.box(member))]
        self.members.append(point)
