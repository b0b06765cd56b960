# This script shows a fault in survival_select_NSGA2 of TPOT 1.1.0.
# The crowding distance has the wrong sign, so the most crowded points survive.
# Run it as: python tpot-survival_select_NSGA2.crowding-sign.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from tpot.selectors.nsgaii import survival_select_NSGA2

random.seed(441679223)
np.random.seed(441679223)

def call(points):
    answer = survival_select_NSGA2([list(point) for point in points], min(3, len(points)))
    return answer

points = [[2.0, 2.0], [0.0, 4.0], [1.0, 3.0], [3.0, 0.0]]
answer = call(points)
members = [points[int(one)] for one in answer]

print(members)
assert (
    members.count([2.0, 2.0]) > 0
    or members.count([1.0, 3.0]) == 0
), "It left out (2, 2), which NSGA-II keeps, and kept (1, 3), which NSGA-II leaves out."
