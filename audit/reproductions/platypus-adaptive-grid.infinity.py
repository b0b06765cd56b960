# This script shows a fault in AdaptiveGridArchive of Platypus 1.4.1.
# An infinite value gives a crash or a wrong front.
# Run it as: python platypus-adaptive-grid.infinity.py
# Its last assertion fails until the fault is fixed.
import traceback
import random
import platypus

print("Running the case.", flush=True)
finished = False
try:
    random.seed(1993083563)
    problem = platypus.Problem(0, 2)

    def solution(point):
        one = platypus.Solution(problem)
        for i in range(2):
            one.objectives[i] = point[i]
        one.feasible = one.constraint_violation == 0
        return one

    archive = platypus.AdaptiveGridArchive(1, 2, 8)

    def call(points):
        for point in points:
            archive.add(solution(point))
        return [one.objectives[:] for one in archive]

    steps = [
        [[0.0, 0.0]],
        [[1.0, -float("inf")]],
    ]
    for points in steps:
        answer = call(points)
        members = [[float(x) for x in one] for one in answer]
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It threw: ValueError: cannot convert float NaN to integer"
