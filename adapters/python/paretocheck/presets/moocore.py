from __future__ import annotations

import moocore
import numpy as np

from ..protocol import Config, Stepper
from ..shapes import function_stepper


def nondominated(config: Config) -> Stepper:
    maximise = [sense == "max" for sense in config.sense]
    return function_stepper(lambda points: moocore.is_nondominated(np.array(points), maximise=maximise))
