from __future__ import annotations


def hypervolume(points: list[list[float]], reference: list[float]) -> float:
    inside = sorted(point for point in points if all(x < end for x, end in zip(point, reference)))
    if not inside:
        return 0.0
    if len(reference) == 1:
        return reference[0] - inside[0][0]
    volume = 0.0
    for k, point in enumerate(inside):
        end = inside[k + 1][0] if k + 1 < len(inside) else reference[0]
        volume += (end - point[0]) * hypervolume([other[1:] for other in inside[: k + 1]], reference[1:])
    return volume
