from __future__ import annotations

import moocore
import numpy as np

from ..protocol import Config, Sorted, Stepper
from ..shapes import function_stepper


def nondominated(config: Config) -> Stepper:
    maximise = [sense == "max" for sense in config.sense]
    return function_stepper(lambda points: moocore.is_nondominated(np.array(points), maximise=maximise), config)


def sort(config: Config) -> Stepper:
    maximise, rank = [sense == "max" for sense in config.sense], moocore.pareto_rank
    return lambda points: Sorted(rank(np.array(points), maximise=maximise))
