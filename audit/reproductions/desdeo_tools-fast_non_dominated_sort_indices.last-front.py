# This script shows a fault in fast_non_dominated_sort_indices of desdeo-tools 1.9.0.
# If every point has a front of its own, the last front is left out.
# Run it as: python desdeo_tools-fast_non_dominated_sort_indices.last-front.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from desdeo_tools.utilities.fast_non_dominated_sorting import fast_non_dominated_sort_indices

random.seed(335031490)
np.random.seed(335031490)

def call(points):
    answer = fast_non_dominated_sort_indices(np.array(points))
    return answer

points = [[0.0, 0.0], [1.0, 1.0], [2.0, 2.0]]
answer = call(points)
fronts = [[points[int(one)] for one in front[0]] for front in answer if len(front[0]) > 0]

print(fronts)
assert (
    len(fronts) == 3
    and sorted(fronts[0]) == [[0.0, 0.0]]
    and sorted(fronts[1]) == [[1.0, 1.0]]
    and sorted(fronts[2]) == [[2.0, 2.0]]
), "(2, 2) belongs in front 3, and it is in none."
