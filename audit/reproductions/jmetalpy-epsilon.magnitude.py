# jmetalpy:epsilon 1.10.0 breaks no-crash: no exception, exit or hang on legal input.
# Run it as: python jmetalpy-epsilon.magnitude.py
# Its last assertion fails until the fault is mended.
import traceback
import random
import numpy as np
from jmetal.core.solution import FloatSolution
from jmetal.util import comparator
from jmetal.util.archive import NonDominatedSolutionsArchive

print("Running the case.", flush=True)
finished = False
try:
    random.seed(1689890979)
    np.random.seed(1689890979)
    genes = {}

    def solution(point):
        one = FloatSolution([0.0], [1e9], 2, 0)
        one.variables = [genes.setdefault(tuple(point), float(len(genes)))]
        one.objectives = point[:2]
        return one

    archive = NonDominatedSolutionsArchive(comparator.EpsilonDominanceComparator(0.1), objective_tolerance=0.0)

    def call(points):
        for point in points:
            archive.add(solution(point))
        return [list(one.objectives) for one in archive.solution_list]

    steps = [
        [[0.0, 2.5e+306]],
        [[0.0, 2.5e+306]],
    ]
    for points in steps:
        answer = call(points)
        members = [[float(x) for x in one] for one in answer]
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It threw: OverflowError: math range error"
