# desdeo_tools.utilities.fast_non_dominated_sorting:fast_non_dominated_sort 1.9.0 breaks no-crash: no exception, exit or hang on legal input.
# Run it as: python desdeo_tools-fast_non_dominated_sort.last-front.py
# Its last assertion fails until the fault is mended.
import traceback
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
from desdeo_tools.utilities.fast_non_dominated_sorting import fast_non_dominated_sort

finished = False
try:
    points = [[0.0, 0.0]]
    answer = fast_non_dominated_sort(np.array(points))
    members = [point for point, flag in zip(points, answer[0]) if flag]
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It threw: IndexError: index 0 is out of bounds for axis 0 with size 0"
