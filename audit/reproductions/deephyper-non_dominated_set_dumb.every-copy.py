# This script shows a fault in non_dominated_set_dumb of deephyper 0.13.2.
# If a Pareto point occurs twice, both copies are dropped.
# Run it as: python deephyper-non_dominated_set_dumb.every-copy.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from deephyper.skopt.moo._pf import non_dominated_set_dumb

random.seed(1386371017)
np.random.seed(1386371017)

def call(points):
    answer = non_dominated_set_dumb(np.array(points))
    return answer

points = [[0.0, 0.0], [0.0, 0.0]]
answer = call(points)
members = [point for point, flag in zip(points, answer) if flag]

print(members)
assert any(member[0] <= 0.0 and member[1] <= 0.0 for member in members), "(0, 0) was offered, and no member is as good."
