from __future__ import annotations


def front(points: list[list[float]]) -> list[list[float]]:
    """A batch filter: points in, front out."""
    return [p for p in points if not any(q != p and all(x <= y for x, y in zip(q, p)) for q in points)]


def smallest_sums(population: list[list[float]], capacity: int) -> list[list[float]]:
    """A selection function: population and capacity in, survivors out."""
    return sorted(population, key=sum)[:capacity]
