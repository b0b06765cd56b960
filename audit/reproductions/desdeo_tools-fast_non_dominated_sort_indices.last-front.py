# desdeo_tools.utilities.fast_non_dominated_sorting:fast_non_dominated_sort_indices 1.9.0 breaks ranks: a sort puts each point in its front.
# Run it as: python desdeo_tools-fast_non_dominated_sort_indices.last-front.py
# Its last assertion fails until the fault is mended.
import numpy as np
import importlib.util
import sys
import types

# The package's own __init__ needs more than this code does, so it is not run.
home = importlib.util.find_spec("desdeo_tools").submodule_search_locations[0]
sys.modules["desdeo_tools"] = types.ModuleType("desdeo_tools")
sys.modules["desdeo_tools"].__path__ = [home]
sys.modules["desdeo_tools.utilities"] = types.ModuleType("desdeo_tools.utilities")
sys.modules["desdeo_tools.utilities"].__path__ = [home + "/utilities"]
from desdeo_tools.utilities.fast_non_dominated_sorting import fast_non_dominated_sort_indices

points = [[0.0, 0.0]]
answer = fast_non_dominated_sort_indices(np.array(points))
ranked = list(zip(points, answer))
ranks = [int(rank) for _, rank in ranked]
fronts = [[point for point, rank in ranked if rank == k] for k in range(min(ranks, default=0), max(ranks, default=-1) + 1)]

print(fronts)
expected = [[[0.0, 0.0]]]
assert [sorted(front) for front in fronts] == expected, "(0, 0) belongs in front 1, and it is in none."
