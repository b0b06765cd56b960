from __future__ import annotations


def covers(a: list[float], b: list[float]) -> bool:
    return all(x <= y for x, y in zip(a, b))


class ParetoArchive:
    def __init__(self) -> None:
        self.members: list[list[float]] = []

    def add(self, point: list[float]) -> None:
        kept = []
        for member in self.members:
            if covers(member, point):
                return
            if not covers(point, member):
                kept.append(member)
        kept.append(point)
        self.members = kept
