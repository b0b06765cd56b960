# This script shows a fault in NonDominatedSolutionsArchive with EpsilonDominanceComparator of jMetalPy 1.10.0.
# An infinite value gives a crash or a wrong front.
# Run it as: python jmetalpy-epsilon.infinity.py
# Its last assertion fails until the fault is fixed.
import traceback
import random
import numpy as np
from jmetal.core.solution import FloatSolution
from jmetal.util import comparator
from jmetal.util.archive import NonDominatedSolutionsArchive

print("Running the case.", flush=True)
finished = False
try:
    random.seed(1541013928)
    np.random.seed(1541013928)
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
        [[0.0, 5.0]],
        [[float("inf"), 4.0]],
    ]
    for points in steps:
        answer = call(points)
        members = [[float(x) for x in one] for one in answer]
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It threw: OverflowError: cannot convert float infinity to integer"
