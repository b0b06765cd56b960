# This script shows a fault in crowding_distance of paretoset 1.2.5.
# If all points have the same value in one objective, it divides 0 by 0, and a crowding distance is NaN.
# Run it as: python paretoset-crowding_distance.zero-range.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from paretoset.algorithms_numpy import crowding_distance

random.seed(57003317)
np.random.seed(57003317)

def call(points):
    answer = crowding_distance(np.array(points))
    return answer

points = [[0.0, 0.0], [0.0, 0.0], [0.0, 0.0]]
answer = call(points)
values = [float(one) for one in answer]

print(values)
assert -float("inf") <= values[1] and values[1] <= float("inf"), "(0, 0) got NaN, or no number. That cannot be compared with the other distances."
