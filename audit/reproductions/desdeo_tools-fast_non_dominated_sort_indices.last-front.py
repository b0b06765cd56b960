# desdeo_tools.utilities.fast_non_dominated_sorting:fast_non_dominated_sort_indices 1.9.0 breaks ranks: a sort puts each point in its front.
# Run it as: python desdeo_tools-fast_non_dominated_sort_indices.last-front.py
# Its last assertion fails until the fault is mended.
import random
import numpy as np
from desdeo_tools.utilities.fast_non_dominated_sorting import fast_non_dominated_sort_indices

random.seed(335031490)
np.random.seed(335031490)

def call(points):
    answer = fast_non_dominated_sort_indices(np.array(points))
    return answer

points = [[0.0, 0.0]]
answer = call(points)
fronts = [[points[int(one)] for one in front[0]] for front in answer if len(front[0]) > 0]

print(fronts)
assert (
    len(fronts) == 1
    and sorted(fronts[0]) == [[0.0, 0.0]]
), "(0, 0) belongs in front 1, and it is in none."
