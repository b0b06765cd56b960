from __future__ import annotations

import numpy as np


def ranks_of(values: np.ndarray) -> np.ndarray:
    beats = (values[:, None] <= values[None]).all(axis=2) & (values[:, None] < values[None]).any(axis=2)
    ranks = np.full(len(values), -1)
    for rank in range(len(values)):
        left = ranks < 0
        if not left.any():
            break
        ranks[left & ~beats[left].any(axis=0)] = rank
    return ranks


def crowding(front: np.ndarray) -> np.ndarray:
    distance = np.zeros(len(front))
    for column in front.T:
        order = np.argsort(column)
        span = column.max() - column.min()
        if span > 0:
            distance[order[1:-1]] += (column[order[2:]] - column[order[:-2]]) / span
        distance[order[0]] = np.inf
        distance[order[-1]] = np.inf
    return distance


def survival(values: np.ndarray, n_survive: int) -> np.ndarray:
    """The environmental selection of NSGA-II."""
    ranks = ranks_of(values)
    distance = np.zeros(len(values))
    for rank in np.unique(ranks):
        distance[ranks == rank] = crowding(values[ranks == rank])
    return np.lexsort((-distance, ranks))[:n_survive]
