from __future__ import annotations


def at_least_as_good(a: list[float], b: list[float]) -> bool:
    return all(x <= y for x, y in zip(a, b))


class MyArchive:
    """Keeps every Pareto point, minimising."""

    claims = ("pareto-front", "no-duplicates")

    def __init__(self) -> None:
        self.members: list[list[float]] = []

    def add(self, point: list[float]) -> None:
        if not any(at_least_as_good(member, point) for member in self.members):
            self.members = [member for member in self.members if not at_least_as_good(point, member)]
            self.members.append(point)
