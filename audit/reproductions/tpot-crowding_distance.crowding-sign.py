# tpot.selectors.nsgaii:crowding_distance 1.1.0 breaks crowding: a crowding distance is Deb's on fronts without ties, and is never NaN.
# Run it as: python tpot-crowding_distance.crowding-sign.py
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
from tpot.selectors.nsgaii import crowding_distance

random.seed(711675886)
np.random.seed(711675886)

def call(points):
    answer = crowding_distance([list(point) for point in points])
    return answer

points = [[0.0, 2.0], [1.0, 1.0], [2.0, 0.0]]
answer = call(points)
values = [float(one) for one in answer]

print(values)
assert 5e-324 <= values[1] and values[1] <= float("inf"), "(1, 1) has room on both sides, so its distance should be above 0. It got -1."
