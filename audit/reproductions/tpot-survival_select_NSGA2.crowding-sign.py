# tpot.selectors.nsgaii:survival_select_NSGA2 1.1.0 breaks thins-crowds: where one of a front must go and three of it huddle together, it is one of the three.
# Run it as: python tpot-survival_select_NSGA2.crowding-sign.py
# Its last assertion fails until the fault is mended.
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

points = [[64.0, 0.0], [63.0, 1.0], [62.0, 2.0], [21.0, 23.0], [0.0, 44.0]]
answer = survival_select_NSGA2([list(point) for point in points], min(4, len(points)))
members = [points[k] for k in answer]

print(members)
assert [21.0, 23.0] in members, "It left out (21, 23), which stands alone, and kept all of the crowd (64, 0) (63, 1) (62, 2)."
