# platypus:epsilon-box 1.4.1 breaks pareto-only: no sample in the history dominates a member.
# Run it as: python platypus-epsilon-box.corner-distance.py
# Its last assertion fails until the fault is mended.
import random
import platypus

random.seed(452889001)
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
    [[0.664631459994955, 0.8655206010097263]],
    [[0.664631459994955, 0.8655206010097262]],
]
for points in steps:
    answer = call(points)
    members = [[float(x) for x in one] for one in answer]

print(members)
assert members.count([0.664631459994955, 0.8655206010097263]) == 0, "It holds (0.664631459994955, 0.8655206010097263), though the better (0.664631459994955, 0.8655206010097262) was offered."
