from __future__ import annotations


def dominates(a: list[float], b: list[float]) -> bool:
    is_better = False
    for x, y in zip(a, b):
        if x > y:
            return False
        if x < y:
            is_better = True
    return is_better
