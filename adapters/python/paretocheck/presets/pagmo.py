from __future__ import annotations

import pygmo

from ..protocol import Config, Sorted, Stepper
from ..shapes import function_stepper


def best_n(config: Config) -> Stepper:
    return function_stepper(
        lambda points: pygmo.select_best_N_mo(points, min(config.capacity or len(points), len(points))), config
    )


def sort(_config: Config) -> Stepper:
    # It is documented to need two points, and a lone one is its own first front.
    return lambda points: Sorted(pygmo.fast_non_dominated_sorting(points)[0] if len(points) > 1 else [0])
