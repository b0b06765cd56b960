from __future__ import annotations

import numpy as np


def pareto_ranks(values: np.ndarray) -> np.ndarray:
    ranks = np.zeros(len(values), dtype=int)
    for i in np.lexsort(values.T):
        above = (values <= values[i]).all(axis=1) & (values < values[i]).any(axis=1)
        if above.any():
            ranks[i] = ranks[above].max() + 1
    return ranks
