from __future__ import annotations

import moarchiving

from ..protocol import Config, Stepper
from . import batches, one_by_one


def archive(config: Config) -> Stepper:
    # Without a reference point, nothing is refused for lying beyond it.
    if config.constraints:
        constrained = moarchiving.get_cmo_archive(n_obj=config.objectives)
        return one_by_one(list, lambda point: constrained.add(point[:-1], point[-1]), lambda: list(constrained))
    front = moarchiving.get_mo_archive(n_obj=config.objectives)
    return batches(
        list, lambda points: front.add(points[0]) if len(points) == 1 else front.add_list(points), lambda: list(front)
    )
