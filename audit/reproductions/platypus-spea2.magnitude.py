# This script shows a fault in SPEA2's fitness and truncation of Platypus 1.4.1.
# A value near the limits of doubles overflows its arithmetic.
# Run it as: python platypus-spea2.magnitude.py
# Its last assertion fails until the fault is fixed.
import traceback
import random
import platypus

print("Running the case.", flush=True)
finished = False
try:
    random.seed(384668456)
    problem = platypus.Problem(0, 2)

    def solution(point):
        one = platypus.Solution(problem)
        for i in range(2):
            one.objectives[i] = point[i]
        one.feasible = one.constraint_violation == 0
        return one

    algorithm = platypus.SPEA2(problem)

    def call(points):
        pool, size = [solution(point) for point in points], min(1, len(points))
        if len(pool) == 1:
            return points
        # Its density looks at the second nearest neighbour, which two points do not have.
        algorithm.k = min(1, len(pool) - 2)
        algorithm._assign_fitness(pool)
        survivors = algorithm._truncate(pool, size)
        return [one.objectives[:] for one in survivors]

    points = [[1e+194, 0.0], [0.0, 1.0]]
    answer = call(points)
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It threw: OverflowError: math range error"
