# tpot.selectors.nsgaii:survival_select_NSGA2 1.1.0 breaks follows-nsga2: on plain pools without ties, the survivors are those of NSGA-II, in one of its variants.
# Run it as: python tpot-survival_select_NSGA2.crowding-sign.py
# Its last assertion fails until the fault is mended.
import random
import numpy as np
import importlib.util
import sys
import types

# The package's own __init__ needs more than this code does, so it is not run.
home = importlib.util.find_spec("tpot").submodule_search_locations[0]
sys.modules["tpot"] = types.ModuleType("tpot")
sys.modules["tpot"].__path__ = [home]
sys.modules["tpot.selectors"] = types.ModuleType("tpot.selectors")
sys.modules["tpot.selectors"].__path__ = [home + "/selectors"]
from tpot.selectors.nsgaii import survival_select_NSGA2

random.seed(1561178409)
np.random.seed(1561178409)

def call(points):
    answer = survival_select_NSGA2([list(point) for point in points], min(3, len(points)))
    return answer

points = [[2.0, 1.0], [3.0, 0.0], [1.0, 2.0], [0.0, 4.0]]
answer = call(points)
members = [points[int(one)] for one in answer]

print(members)
assert (
    members.count([2.0, 1.0]) == 0
    or members.count([1.0, 2.0]) > 0
), "It left out (1, 2), which NSGA-II keeps, and kept (2, 1), which NSGA-II leaves out."
