# This script shows a fault in crowding_distance of TPOT 1.1.0.
# The crowding distance has the wrong sign, so the most crowded points survive.
# Run it as: python tpot-crowding_distance.crowding-sign.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from tpot.selectors.nsgaii import crowding_distance

random.seed(2086401229)
np.random.seed(2086401229)

def call(points):
    answer = crowding_distance([list(point) for point in points])
    return answer

points = [[0.0, 2.0], [1.0, 1.0], [2.0, 0.0]]
answer = call(points)
values = [float(one) for one in answer]

print(values)
assert 5e-324 <= values[1] and values[1] <= float("inf"), "(1, 1) has room on both sides, so its distance should be above 0. It got -1."
