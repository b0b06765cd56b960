# This script shows a fault in NonDominatedSorting of pymoo 0.6.2.
# An infinite value gives a crash or a wrong front.
# Run it as: python pymoo-sort.infinity.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from pymoo.util.nds.non_dominated_sorting import NonDominatedSorting

random.seed(1954976841)
np.random.seed(1954976841)

def call(points):
    return NonDominatedSorting().do(np.array(points))

points = [[0.0, 1.0, 0.0], [float("inf"), 0.0, 1.0]]
answer = call(points)
fronts = [[points[int(one)] for one in front] for front in answer if len(front) > 0]

print(fronts)
assert (
    len(fronts) == 1
    and sorted(fronts[0]) == [[0.0, 1.0, 0.0], [float("inf"), 0.0, 1.0]]
), "(Infinity, 0, 1) belongs in front 1, and it is in front 2."
