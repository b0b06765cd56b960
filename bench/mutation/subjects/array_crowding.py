from __future__ import annotations

import numpy as np


def crowding_distance(front: np.ndarray) -> np.ndarray:
    distances = np.zeros(front.shape[0])
    for i in range(front.shape[1]):
        line = np.argsort(front[:, i])
        values = front[line, i]
        span = values.max() - values.min()
        if span > 0:
            distances[line[1:-1]] += (values[2:] - values[:-2]) / span
        distances[line[0]] = np.inf
        distances[line[-1]] = np.inf
    return distances
