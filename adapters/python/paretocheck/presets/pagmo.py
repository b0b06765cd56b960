from __future__ import annotations

import pygmo

from ..protocol import Config, Stepper
from ..shapes import function_stepper


def best_n(config: Config) -> Stepper:
    return function_stepper(
        lambda points: pygmo.select_best_N_mo(points, min(config.capacity or len(points), len(points)))
    )
