from __future__ import annotations


def covers(a: tuple[float, ...], b: tuple[float, ...]) -> bool:
    return all(x <= y for x, y in zip(a[1:], b[1:]))


def merge(ordered: list[tuple[float, ...]]) -> list[tuple[float, ...]]:
    if len(ordered) <= 1:
        return ordered
    half = len(ordered) // 2
    top = merge(ordered[:half])
    bottom = merge(ordered[half:])
    return top + [point for point in bottom if not any(covers(other, point) for other in top)]


def non_dominated(points: list[list[float]]) -> list[tuple[float, ...]]:
    return merge(sorted(tuple(point) for point in points))
