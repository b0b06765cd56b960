# deap:log-sort 1.4.4 breaks no-crash: no exception, exit or hang on legal input.
# Run it as: python deap-log-sort.magnitude.py
# Its last assertion fails until the fault is mended.
import traceback
from deap import base, tools

finished = False
try:
    class Fitness(base.Fitness):
        weights = [-1.0, -1.0, -1.0, -1.0, -1.0]

    class Individual(list):
        def __init__(self, point):
            super().__init__(point)
            self.fitness = Fitness(tuple(point))

    points = [[0.0, 2.0, 0.0, 0.0, 1.0], [0.0, 0.0, 0.0, 1.0, 0.0], [0.0, 3.0, -1e+308, 3.0, 4.0], [0.0, 1.0, 0.0, 2.0, 4.0], [0.0, 0.0, 0.0, 6.0, 0.0], [0.0, 1.0, -1e+308, 5.0, 3.0], [0.0, 1.0, -1e+308, 4.0, 3.0], [0.0, 2.0, 0.0, 0.0, 2.0], [0.0, 1.0, 0.0, 4.0, 2.0]]
    solutions = [Individual(point) for point in points]
    ranked = tools.sortLogNondominated(solutions, len(solutions))
    fronts = [[list(one) for one in front] for front in ranked if len(front) > 0]
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It threw: RecursionError: maximum recursion depth exceeded while calling a Python object"
