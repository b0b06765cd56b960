# jmetalpy:epsilon 1.10.0 breaks pareto-only: no sample in the history dominates a member.
# Run it as: python jmetalpy-epsilon.corner-distance.py
# Its last assertion fails until the fault is mended.
from jmetal.core.solution import FloatSolution
from jmetal.util.archive import NonDominatedSolutionsArchive
from jmetal.util.comparator import EpsilonDominanceComparator

def solution(point):
    one = FloatSolution([0.0] * len(point), [1.0] * len(point), len(point))
    one.variables, one.objectives = list(point), list(point)
    return one

archive = NonDominatedSolutionsArchive(EpsilonDominanceComparator(1.0), objective_tolerance=0.0)
steps = [
    [[0.1, 0.020554360999376513]],
    [[0.1, 0.02055436099937651]],
]
for points in steps:
    solutions = [solution(point) for point in points]
    for one in solutions:
        archive.add(one)
    members = [one.objectives for one in archive.solution_list]

print(members)
assert [0.1, 0.020554360999376513] not in members, "It holds (0.1, 0.020554360999376513), though the better (0.1, 0.02055436099937651) was offered."
