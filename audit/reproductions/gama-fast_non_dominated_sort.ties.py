# gama.genetic_programming.nsga2:fast_non_dominated_sort 23.0.0.post1 breaks ranks: a sort puts each point in its front.
# Run it as: python gama-fast_non_dominated_sort.ties.py
# Its last assertion fails until the fault is mended.
import random
import numpy as np
import importlib.util
import sys
import types

# The package's own __init__ needs more than this code does, so it is not run.
home = importlib.util.find_spec("gama").submodule_search_locations[0]
sys.modules["gama"] = types.ModuleType("gama")
sys.modules["gama"].__path__ = [home]
sys.modules["gama.genetic_programming"] = types.ModuleType("gama.genetic_programming")
sys.modules["gama.genetic_programming"].__path__ = [home + "/genetic_programming"]
from gama.genetic_programming.nsga2 import fast_non_dominated_sort, NSGAMeta

random.seed(1133167679)
np.random.seed(1133167679)

def with_fields(solution, **fields):
    for name, value in fields.items():
        setattr(solution, name, value)
    return solution

def call(points):
    answer = fast_non_dominated_sort([with_fields(NSGAMeta(label, []), values=np.array(point)) for label, point in enumerate(points, 100001)])
    return answer

points = [[1.0, 0.0], [0.0, 0.0]]
answer = call(points)
fronts = [[points[int(one.obj) - 100001] for one in front] for front in answer if len(front) > 0]

print(fronts)
assert (
    len(fronts) == 2
    and sorted(fronts[0]) == [[1.0, 0.0]]
    and sorted(fronts[1]) == [[0.0, 0.0]]
), "(0, 0) belongs in front 2, and it is in front 1."
