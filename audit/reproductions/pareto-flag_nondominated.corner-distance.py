# This script shows a fault in flag_nondominated of pareto 1.1.1.post3.
# Rounding hides which of two points is nearer to the corner of their box. So the dominated point stays, or replaces the better one.
# Run it as: python pareto-flag_nondominated.corner-distance.py
# Its last assertion fails until the fault is fixed.
import random
from pareto import flag_nondominated

random.seed(1934406020)

def call(points):
    answer = flag_nondominated([list(point) for point in points])
    return answer

points = [[0.0, 1.0], [1e-20, 1.0]]
answer = call(points)
members = [point for point, flag in zip(points, answer) if flag]

print(members)
assert members.count([1e-20, 1.0]) == 0, "It holds (1e-20, 1), though the better (0, 1) was offered."
