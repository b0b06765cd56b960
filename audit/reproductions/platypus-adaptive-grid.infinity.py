# platypus:adaptive-grid 1.4.1 breaks no-crash: no exception, exit or hang on legal input.
# Run it as: python platypus-adaptive-grid.infinity.py
# Its last assertion fails until the fault is mended.
import traceback
import platypus

finished = False
try:
    problem = platypus.Problem(0, 2)

    def solution(point):
        one = platypus.Solution(problem)
        for i, value in enumerate(point):
            one.objectives[i] = value
        one.feasible = True
        return one

    archive = platypus.AdaptiveGridArchive(1, 2, 8)
    steps = [
        [[0.0, 1.0]],
        [[float("inf"), 0.0]],
    ]
    for points in steps:
        solutions = [solution(point) for point in points]
        for one in solutions:
            archive.add(one)
        members = [one.objectives[:] for one in archive]
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It threw: ValueError: cannot convert float NaN to integer"
