# This script shows a fault in Archive of pareto 1.1.1.post3.
# Rounding hides which of two points is nearer to the corner of their box. So the dominated point stays, or replaces the better one.
# Run it as: python pareto-Archive.corner-distance.py
# Its last assertion fails until the fault is fixed.
import random
from pareto import Archive

random.seed(1560980042)
archive = Archive([1.0, 1.0])

def call(points):
    for point in points:
        answer = archive.sortinto(list(point))
    return archive

steps = [
    [[0.1, 0.0]],
    [[0.1, 1e-12]],
]
after_step = []
for points in steps:
    answer = call(points)
    members = [[float(x) for x in one] for one in answer.archive]
    after_step.append(members)

print(members)
assert (
    members.count([0.1, 1e-12]) == 0
    or not any(earlier.count([0.1, 0.0]) > 0 for earlier in after_step[:1])
    or any(member[0] <= 0.1 and member[1] <= 0.0 for member in members)
), "It holds (0.1, 1e-12), though it held the better (0.1, 0) until step 2."
