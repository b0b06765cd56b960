from __future__ import annotations


def dominates(a: list[float], b: list[float]) -> bool:
    return all(x <= y for x, y in zip(a, b)) and any(x < y for x, y in zip(a, b))


def crowding(points: list[list[float]], front: list[int]) -> dict[int, float]:
    distance = dict.fromkeys(front, 0.0)
    for m in range(len(points[0])):
        line = sorted(front, key=lambda i: points[i][m])
        span = points[line[-1]][m] - points[line[0]][m]
        distance[line[0]] = float("inf")
        distance[line[-1]] = float("inf")
        if span == 0:
            continue
        for place in range(1, len(line) - 1):
            distance[line[place]] += (points[line[place + 1]][m] - points[line[place - 1]][m]) / span
    return distance


def nsga2_select(points: list[list[float]], k: int) -> list[int]:
    left = list(range(len(points)))
    chosen: list[int] = []
    while left and len(chosen) < k:
        front = [i for i in left if not any(dominates(points[j], points[i]) for j in left)]
        left = [i for i in left if i not in front]
        distance = crowding(points, front)
        front.sort(key=lambda i: distance[i], reverse=True)
        chosen.extend(front[: k - len(chosen)])
    return chosen
