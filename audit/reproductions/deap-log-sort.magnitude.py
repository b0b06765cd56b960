# This script shows a fault in tools.sortLogNondominated of DEAP 1.4.4.
# A value near the limits of doubles overflows its arithmetic.
# Run it as: python deap-log-sort.magnitude.py
# Its last assertion fails until the fault is fixed.
import traceback
import random
import numpy as np
from deap import base, tools

print("Running the case.", flush=True)
finished = False
try:
    random.seed(592500550)
    np.random.seed(592500550)

    class Fitness(base.Fitness):
        weights = [-1.0, -1.0, -1.0, -1.0, -1.0]

    class Individual(list):
        def __init__(self, point):
            super().__init__(point)
            self.fitness = Fitness(tuple(point))

    def call(points):
        population = [Individual(point) for point in points]
        return [[list(one) for one in front] for front in tools.sortLogNondominated(population, len(points))]

    points = [[0.0, 2.0, 0.0, 0.0, 1.0], [0.0, 0.0, 0.0, 1.0, 0.0], [0.0, 3.0, -1e+308, 3.0, 4.0], [0.0, 1.0, 0.0, 2.0, 4.0], [0.0, 0.0, 0.0, 6.0, 0.0], [0.0, 1.0, -1e+308, 5.0, 3.0], [0.0, 1.0, -1e+308, 4.0, 3.0], [0.0, 2.0, 0.0, 0.0, 2.0], [0.0, 1.0, 0.0, 4.0, 2.0]]
    answer = call(points)
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It threw: RecursionError: maximum recursion depth exceeded while calling a Python object"
