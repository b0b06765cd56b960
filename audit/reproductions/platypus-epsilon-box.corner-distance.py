# platypus:epsilon-box 1.4.1 breaks pareto-only: no sample in the history dominates a member.
# Run it as: python platypus-epsilon-box.corner-distance.py
# Its last assertion fails until the fault is mended.
import platypus

problem = platypus.Problem(0, 2)

def solution(point):
    one = platypus.Solution(problem)
    for i, value in enumerate(point):
        one.objectives[i] = value
    one.feasible = True
    return one

archive = platypus.EpsilonBoxArchive([1.0, 1.0])
steps = [
    [[0.664631459994955, 0.8655206010097263]],
    [[0.664631459994955, 0.8655206010097262]],
]
for points in steps:
    solutions = [solution(point) for point in points]
    for one in solutions:
        archive.add(one)
    members = [one.objectives[:] for one in archive]

print(members)
assert [0.664631459994955, 0.8655206010097263] not in members, "It holds (0.664631459994955, 0.8655206010097263), though the better (0.664631459994955, 0.8655206010097262) was offered."
