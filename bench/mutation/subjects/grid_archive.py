from __future__ import annotations

from collections import Counter

DIVISIONS = 4


def covers(a: list[float], b: list[float]) -> bool:
    return all(x <= y for x, y in zip(a, b))


class GridArchive:
    def __init__(self, capacity: int) -> None:
        self.capacity = capacity
        self.members: list[list[float]] = []

    def add(self, point: list[float]) -> None:
        if any(covers(member, point) for member in self.members):
            return
        self.members = [member for member in self.members if not covers(point, member)]
        self.members.append(point)
        if len(self.members) > self.capacity:
            cells = self.cells()
            counts = Counter(cells)
            del self.members[max(range(len(cells)), key=lambda i: counts[cells[i]])]

    def cells(self) -> list[tuple[int, ...]]:
        columns = []
        for column in zip(*self.members):
            low = min(column)
            span = max(column) - low
            columns.append([min(int((x - low) / span * DIVISIONS), DIVISIONS - 1) if span > 0 else 0 for x in column])
        return list(zip(*columns))
