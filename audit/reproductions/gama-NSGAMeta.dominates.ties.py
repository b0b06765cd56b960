# gama.genetic_programming.nsga2:NSGAMeta.dominates 23.0.0.post1 breaks dominance: a predicate answers as Pareto dominance does.
# Run it as: python gama-NSGAMeta.dominates.ties.py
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
from gama.genetic_programming.nsga2 import NSGAMeta

random.seed(591588865)
np.random.seed(591588865)

def with_fields(solution, **fields):
    for name, value in fields.items():
        setattr(solution, name, value)
    return solution

def call(points):
    archive = with_fields(NSGAMeta(100001, []), values=np.array(points[0]))
    answer = archive.dominates(with_fields(NSGAMeta(100002, []), values=np.array(points[1])))
    return answer

points = [[1.0, 0.0], [0.0, 0.0]]
answer = call(points)
values = [float(answer or 0)]

print(values)
assert values[0] == 1.0, "(1, 0) dominates (0, 0), so the answer should be true."
