from __future__ import annotations

import numpy as np


def additive_epsilon(points: np.ndarray, reference_front: np.ndarray) -> float:
    gaps = points[:, None, :] - reference_front[None, :, :]
    return float(gaps.max(axis=2).min(axis=0).max())
