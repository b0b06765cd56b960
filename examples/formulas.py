"""Two formulas to try with `paretocheck fuzz`. The second has a common fault."""

from __future__ import annotations


def dominates(a: list[float], b: list[float]) -> bool:
    return all(x <= y for x, y in zip(a, b)) and any(x < y for x, y in zip(a, b))


def hypervolume_2d(points: list[list[float]], reference: list[float]) -> float:
    area, level = 0.0, reference[1]
    for x, y in sorted(points):
        if y < level:
            area += (reference[0] - x) * (level - y)
            level = y
    return area
