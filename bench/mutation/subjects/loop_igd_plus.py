from __future__ import annotations


def igd_plus(points: list[list[float]], reference_front: list[list[float]]) -> float:
    total = 0.0
    for target in reference_front:
        total += min(sum(max(x - y, 0) ** 2 for x, y in zip(point, target)) ** 0.5 for point in points)
    return total / len(reference_front)
