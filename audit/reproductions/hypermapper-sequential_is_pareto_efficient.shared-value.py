# This script shows a fault in sequential_is_pareto_efficient of hypermapper 2.2.13.
# A Pareto point is dropped if another point has the same value in one objective and a better value in a second. That is right only in two objectives.
# Run it as: python hypermapper-sequential_is_pareto_efficient.shared-value.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from hypermapper.compute_pareto import sequential_is_pareto_efficient

random.seed(604283943)
np.random.seed(604283943)

def call(points):
    answer = sequential_is_pareto_efficient(np.array(points))
    return answer

points = [[1.0, 0.0, 0.0], [0.0, 0.0, 1.0]]
answer = call(points)
members = [point for point, flag in zip(points, answer) if flag]

print(members)
assert any(member[0] <= 1.0 and member[1] <= 0.0 and member[2] <= 0.0 for member in members), "(1, 0, 0) was offered, and no member is as good."
