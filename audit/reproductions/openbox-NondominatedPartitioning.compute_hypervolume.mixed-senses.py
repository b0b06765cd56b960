# openbox.utils.multi_objective.box_decomposition:NondominatedPartitioning.compute_hypervolume 0.9.0 breaks indicator: an indicator equals its definition.
# Run it as: python openbox-NondominatedPartitioning.compute_hypervolume.mixed-senses.py
# Its last assertion fails until the fault is mended.
import random
import numpy as np
import importlib.util
import sys
import types

# The package's own __init__ needs more than this code does, so it is not run.
home = importlib.util.find_spec("openbox").submodule_search_locations[0]
sys.modules["openbox"] = types.ModuleType("openbox")
sys.modules["openbox"].__path__ = [home]
sys.modules["openbox.utils"] = types.ModuleType("openbox.utils")
sys.modules["openbox.utils"].__path__ = [home + "/utils"]
sys.modules["openbox.utils.multi_objective"] = types.ModuleType("openbox.utils.multi_objective")
sys.modules["openbox.utils.multi_objective"].__path__ = [home + "/utils" + "/multi_objective"]
from openbox.utils.multi_objective.box_decomposition import NondominatedPartitioning

random.seed(1801385431)
np.random.seed(1801385431)
references = [[0.0, 0.0]]

def call(points):
    archive = NondominatedPartitioning(2, np.array(points))
    answer = archive.compute_hypervolume(np.array(references[0]))
    return answer

points = [[1.0, 2.0], [1.0, 1.0]]
answer = call(points)
values = [float(answer)]

print(values)
assert 1.99997785 <= values[0] and values[0] <= 2.00002215, "The hypervolume is 2, and it gave 1."
