from __future__ import annotations

from moarchiving import get_mo_archive

from ..protocol import Config, Stepper
from . import one_by_one


def archive(config: Config) -> Stepper:
    # Without a reference point, nothing is refused for lying beyond it.
    front = get_mo_archive(n_obj=config.objectives)
    return one_by_one(front.add, lambda: list(front))
