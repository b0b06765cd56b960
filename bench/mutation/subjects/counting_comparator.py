from __future__ import annotations


def dominance_compare(a: list[float], b: list[float]) -> int:
    wins, losses = 0, 0
    for i in range(len(a)):
        wins += a[i] < b[i]
        losses += a[i] > b[i]
    if wins > 0 and losses == 0:
        return -1
    if losses > 0 and wins == 0:
        return 1
    return 0
