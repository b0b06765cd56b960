# This script shows a fault in fast_non_dominated_sort of gama 23.0.0.post1.
# A point dominates only if it is strictly better in every objective. So a dominated point shares the front of a better point that it ties with.
# Run it as: python gama-fast_non_dominated_sort.ties.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from gama.genetic_programming.nsga2 import fast_non_dominated_sort, NSGAMeta

random.seed(663683566)
np.random.seed(663683566)

def with_fields(solution, **fields):
    for name, value in fields.items():
        setattr(solution, name, value)
    return solution

def call(points):
    answer = fast_non_dominated_sort([with_fields(NSGAMeta(label, []), values=np.array(point)) for label, point in enumerate(points, 100001)])
    return answer

points = [[0.0, 0.0], [0.0, 1.0]]
answer = call(points)
fronts = [[points[int(one.obj) - 100001] for one in front] for front in answer if len(front) > 0]

print(fronts)
assert (
    len(fronts) == 2
    and sorted(fronts[0]) == [[0.0, 1.0]]
    and sorted(fronts[1]) == [[0.0, 0.0]]
), "(0, 0) belongs in front 2, and it is in front 1."
