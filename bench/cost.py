"""Records NSGA-II with a population of 100 for 200 generations, on DTLZ2 in the given number of objectives."""

from __future__ import annotations

import sys

from paretocheck import Recorder
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.optimize import minimize
from pymoo.problems import get_problem

path, objectives = sys.argv[1:]
minimize(get_problem("dtlz2", n_obj=int(objectives)), NSGA2(100), ("n_gen", 200), seed=1, callback=Recorder(path).pymoo)
