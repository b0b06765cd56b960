from __future__ import annotations


def covers(a: list[float], b: list[float]) -> bool:
    return all(x <= y for x, y in zip(a, b))


class CrowdingArchive:
    """A bounded archive with NSGA-II truncation."""

    def __init__(self, capacity: int) -> None:
        self.capacity = capacity
        self.members: list[list[float]] = []

    def add(self, point: list[float]) -> None:
        if any(covers(member, point) for member in self.members):
            return
        self.members = [member for member in self.members if not covers(point, member)]
        self.members.append(point)
        if len(self.members) > self.capacity:
            distances = self.distances()
            del self.members[distances.index(min(distances))]

    def distances(self) -> list[float]:
        size = len(self.members)
        distances = [0.0] * size
        for column in zip(*self.members):
            line = sorted(range(size), key=column.__getitem__)
            span = max(column) - min(column)
            for place, i in enumerate(line):
                if place == 0 or place == size - 1:
                    distances[i] = float("inf")
                elif span > 0:
                    distances[i] += (column[line[place + 1]] - column[line[place - 1]]) / span
        return distances
