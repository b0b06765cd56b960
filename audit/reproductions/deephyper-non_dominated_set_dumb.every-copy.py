# deephyper.skopt.moo._pf:non_dominated_set_dumb 0.13.2 breaks complete: every sample in the history is weakly dominated by a member.
# Run it as: python deephyper-non_dominated_set_dumb.every-copy.py
# Its last assertion fails until the fault is mended.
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
