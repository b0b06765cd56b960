# This script shows a fault in NonDominatedSolutionsArchive with EpsilonDominanceComparator of jMetalPy 1.10.0.
# Rounding hides which of two points is nearer to the corner of their box. So the dominated point stays, or replaces the better one.
# Run it as: python jmetalpy-epsilon.corner-distance.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from jmetal.core.solution import FloatSolution
from jmetal.util import comparator
from jmetal.util.archive import NonDominatedSolutionsArchive

random.seed(1048601423)
np.random.seed(1048601423)
genes = {}

def solution(point):
    one = FloatSolution([0.0], [1e9], 2, 0)
    one.variables = [genes.setdefault(tuple(point), float(len(genes)))]
    one.objectives = point[:2]
    return one

archive = NonDominatedSolutionsArchive(comparator.EpsilonDominanceComparator(1.0), objective_tolerance=0.0)

def call(points):
    for point in points:
        archive.add(solution(point))
    return [list(one.objectives) for one in archive.solution_list]

steps = [
    [[0.1, 0.020554360999376513]],
    [[0.1, 0.02055436099937651]],
]
for points in steps:
    answer = call(points)
    members = [[float(x) for x in one] for one in answer]

print(members)
assert members.count([0.1, 0.020554360999376513]) == 0, "It holds (0.1, 0.020554360999376513), though the better (0.1, 0.02055436099937651) was offered."
