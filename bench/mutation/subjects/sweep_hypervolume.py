from __future__ import annotations


def hypervolume_2d(points: list[list[float]], reference: list[float]) -> float:
    area, level = 0.0, reference[1]
    for point in sorted(points):
        if point[0] < reference[0] and point[1] < level:
            area += (reference[0] - point[0]) * (level - point[1])
            level = point[1]
    return area
