# This script shows a fault in EpsilonBoxArchive of Platypus 1.4.1.
# Rounding hides which of two points is nearer to the corner of their box. So the dominated point stays, or replaces the better one.
# Run it as: python platypus-epsilon-box.corner-distance.py
# Its last assertion fails until the fault is fixed.
import random
import platypus

random.seed(731007538)
problem = platypus.Problem(0, 2)

def solution(point):
    one = platypus.Solution(problem)
    for i in range(2):
        one.objectives[i] = point[i]
    one.feasible = one.constraint_violation == 0
    return one

archive = platypus.EpsilonBoxArchive([1.0, 1.0])

def call(points):
    for point in points:
        archive.add(solution(point))
    return [one.objectives[:] for one in archive]

steps = [
    [[0.1, 1e-13]],
    [[0.1, 0.0]],
]
for points in steps:
    answer = call(points)
    members = [[float(x) for x in one] for one in answer]

print(members)
assert members.count([0.1, 1e-13]) == 0, "It holds (0.1, 1e-13), though the better (0.1, 0) was offered."
