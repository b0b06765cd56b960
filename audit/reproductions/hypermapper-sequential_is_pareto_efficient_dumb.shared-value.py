# hypermapper.compute_pareto:sequential_is_pareto_efficient_dumb 2.2.13 breaks complete: every sample in the history is weakly dominated by a member.
# Run it as: python hypermapper-sequential_is_pareto_efficient_dumb.shared-value.py
# Its last assertion fails until the fault is mended.
import random
import numpy as np
import importlib.util
import sys
import types

# The package's own __init__ needs more than this code does, so it is not run.
home = importlib.util.find_spec("hypermapper").submodule_search_locations[0]
sys.modules["hypermapper"] = types.ModuleType("hypermapper")
sys.modules["hypermapper"].__path__ = [home]
from hypermapper.compute_pareto import sequential_is_pareto_efficient_dumb

random.seed(1254022615)
np.random.seed(1254022615)

def call(points):
    answer = sequential_is_pareto_efficient_dumb(np.array(points))
    return answer

points = [[1.0, 0.0, 0.0], [0.0, 0.0, 1.0]]
answer = call(points)
members = [point for point, flag in zip(points, answer) if flag]

print(members)
assert any(member[0] <= 1.0 and member[1] <= 0.0 and member[2] <= 0.0 for member in members), "(1, 0, 0) was offered, and no member is as good."
