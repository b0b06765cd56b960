from __future__ import annotations


def dominates(a: list[float], b: list[float]) -> bool:
    is_better = False
    for i in range(len(a)):
        if a[i] > b[i]:
            return False
        if a[i] < b[i]:
            is_better = True
    return is_better


def pareto_front(points: list[list[float]]) -> list[list[float]]:
    front = []
    for i, point in enumerate(points):
        if not any(j != i and dominates(other, point) for j, other in enumerate(points)):
            front.append(point)
    return front
