# deephyper.skopt.moo._pf:non_dominated_set_dumb 0.13.2 breaks complete: every sample in the history is weakly dominated by a member.
# Run it as: python deephyper-non_dominated_set_dumb.every-copy.py
# Its last assertion fails until the fault is mended.
import numpy as np
import importlib.util
import sys
import types

# The package's own __init__ needs more than this code does, so it is not run.
home = importlib.util.find_spec("deephyper").submodule_search_locations[0]
sys.modules["deephyper"] = types.ModuleType("deephyper")
sys.modules["deephyper"].__path__ = [home]
sys.modules["deephyper.skopt"] = types.ModuleType("deephyper.skopt")
sys.modules["deephyper.skopt"].__path__ = [home + "/skopt"]
sys.modules["deephyper.skopt.moo"] = types.ModuleType("deephyper.skopt.moo")
sys.modules["deephyper.skopt.moo"].__path__ = [home + "/skopt/moo"]
from deephyper.skopt.moo._pf import non_dominated_set_dumb

points = [[0.0, 0.0], [0.0, 0.0]]
answer = non_dominated_set_dumb(np.array(points))
members = [point for point, flag in zip(points, answer) if flag]

print(members)
assert any(member[0] <= 0.0 and member[1] <= 0.0 for member in members), "(0, 0) was offered, and no member is as good."
