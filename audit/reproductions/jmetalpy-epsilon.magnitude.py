# jmetalpy:epsilon 1.10.0 breaks no-crash: no exception, exit or hang on legal input.
# Run it as: python jmetalpy-epsilon.magnitude.py
# Its last assertion fails until the fault is mended.
import traceback
from jmetal.core.solution import FloatSolution
from jmetal.util.archive import NonDominatedSolutionsArchive
from jmetal.util.comparator import EpsilonDominanceComparator

finished = False
try:
    def solution(point):
        one = FloatSolution([0.0] * len(point), [1.0] * len(point), len(point))
        one.variables, one.objectives = list(point), list(point)
        return one

    archive = NonDominatedSolutionsArchive(EpsilonDominanceComparator(0.1), objective_tolerance=0.0)
    steps = [
        [[0.0, 2.5e+306]],
        [[0.0, 2.5e+306]],
    ]
    for points in steps:
        solutions = [solution(point) for point in points]
        for one in solutions:
            archive.add(one)
        members = [one.objectives for one in archive.solution_list]
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It threw: OverflowError: math range error"
