from __future__ import annotations


def dominates(a: list[float], b: list[float]) -> bool:
    return all(x <= y for x, y in zip(a, b)) and any(x < y for x, y in zip(a, b))


def fast_non_dominated_sort(points: list[list[float]]) -> list[list[int]]:
    beaten: list[list[int]] = [[] for _ in points]
    counts = [0] * len(points)
    fronts: list[list[int]] = [[]]
    for p in range(len(points)):
        for q in range(len(points)):
            if dominates(points[p], points[q]):
                beaten[p].append(q)
            elif dominates(points[q], points[p]):
                counts[p] += 1
        if counts[p] == 0:
            fronts[0].append(p)
    while fronts[-1]:
        following = []
        for p in fronts[-1]:
            for q in beaten[p]:
                counts[q] -= 1
                if counts[q] == 0:
                    following.append(q)
        fronts.append(following)
    return fronts[:-1]
