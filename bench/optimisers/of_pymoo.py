"""The algorithms of pymoo that need no further package. Each yields the set that `minimize` would return."""

from __future__ import annotations

from importlib import import_module
from typing import Any

import numpy as np
from pymoo.problems.functional import FunctionalProblem


def optimiser(path: str, directed: bool = False, **more: Any) -> Any:
    def run(evaluate: Any, pop_size: int, generations: int, seed: int) -> Any:
        module, name = path.split(".")
        kind = getattr(import_module(f"pymoo.algorithms.moo.{module}"), name)
        shares = np.linspace(0, 1, pop_size)
        settings = {"ref_dirs": np.column_stack([shares, 1 - shares])} if directed else {"pop_size": pop_size}
        made = kind(**settings, **more)
        problem = FunctionalProblem(2, [lambda x, i=i: evaluate(x)[i] for i in range(2)], xl=0, xu=1)
        algorithm = made.setup(problem, termination=("n_gen", generations), seed=seed)
        algorithm.next()
        while algorithm.has_next():
            yield algorithm.opt.get("F")
            generation = algorithm.n_gen
            while algorithm.has_next() and algorithm.n_gen == generation:
                algorithm.next()
        yield algorithm.opt.get("F")

    return run


NSGA2 = optimiser("nsga2.NSGA2")
SPEA2 = optimiser("spea2.SPEA2")
SMSEMOA = optimiser("sms.SMSEMOA")
DNSGA2 = optimiser("dnsga2.DNSGA2")
MOPSO_CD = optimiser("mopso_cd.MOPSO_CD")
CMOPSO = optimiser("cmopso.CMOPSO")
GDE3 = optimiser("gde3.GDE3")
NSDE = optimiser("nsde.NSDE")
OmniOptimizer = optimiser("omni.OmniOptimizer")
NSGA3 = optimiser("nsga3.NSGA3", directed=True)
UNSGA3 = optimiser("unsga3.UNSGA3", directed=True)
MOEAD = optimiser("moead.MOEAD", directed=True)
RVEA = optimiser("rvea.RVEA", directed=True)
CTAEA = optimiser("ctaea.CTAEA", directed=True)
NSDER = optimiser("nsder.NSDER", directed=True)
RNSGA2 = optimiser("rnsga2.RNSGA2", ref_points=np.zeros((1, 2)))
