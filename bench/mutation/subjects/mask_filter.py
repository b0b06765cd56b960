from __future__ import annotations

import numpy as np


def is_efficient(costs: np.ndarray) -> np.ndarray:
    """Which rows are not dominated, when all objectives are minimised."""
    mask = np.ones(costs.shape[0], dtype=bool)
    for i in range(costs.shape[0]):
        if mask[i]:
            no_better = np.all(costs >= costs[i], axis=1)
            worse = np.any(costs > costs[i], axis=1)
            mask[no_better & worse] = False
    return mask
