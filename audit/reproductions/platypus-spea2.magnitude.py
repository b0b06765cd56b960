# platypus:spea2 1.4.1 breaks no-crash: no exception, exit or hang on legal input.
# Run it as: python platypus-spea2.magnitude.py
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

    algorithm = platypus.SPEA2(problem)
    points = [[1.0, 0.0], [0.0, 3e+300]]
    solutions = [solution(point) for point in points]
    size = min(1, len(points))
    algorithm.k = min(1, len(solutions) - 2)
    if len(solutions) > 1:
        algorithm._assign_fitness(solutions)
    survivors = algorithm._truncate(solutions, size) if len(solutions) > 1 else solutions
    members = [one.objectives[:] for one in survivors]
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It threw: OverflowError: math range error"
