from __future__ import annotations

import numpy as np


def spea2_select(values: np.ndarray, size: int) -> list[int]:
    beats = (values[:, None] <= values[None]).all(axis=2) & (values[:, None] < values[None]).any(axis=2)
    strength = beats.sum(axis=1)
    raw = (beats * strength[:, None]).sum(axis=0)
    gaps = np.sqrt(((values[:, None] - values[None]) ** 2).sum(axis=2))
    kept = [i for i in range(len(values)) if raw[i] == 0]
    if len(kept) <= size:
        return list(np.argsort(raw)[:size])
    while len(kept) > size:
        nearest = np.sort(gaps[np.ix_(kept, kept)], axis=1)
        kept.pop(min(range(len(kept)), key=lambda i: list(nearest[i])))
    return kept
