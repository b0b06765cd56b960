# This script shows a fault in get_non_dominated of morl-baselines 1.3.0.
# Points are ordered by their sums, which rounding can make equal, so a dominated one stays.
# Run it as: python morl_baselines-get_non_dominated.rounded-sum.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from morl_baselines.common.pareto import get_non_dominated

random.seed(147942991)
np.random.seed(147942991)

def call(points):
    answer = get_non_dominated(np.array(points))
    return answer

points = [[0.01, 900000000000000.0], [0.0, 900000000000000.0]]
answer = call(points)
members = [[float(x) for x in one] for one in answer]

print(members)
assert members.count([0.0, 900000000000000.0]) == 0, "It holds (0, 9e14), though the better (0.01, 9e14) was offered."
