# This script shows a fault in tools.selSPEA2 of DEAP 1.4.4.
# A value near the limits of doubles overflows its arithmetic.
# Run it as: python deap-spea2.magnitude.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from deap import base, tools

random.seed(2105823767)
np.random.seed(2105823767)

class Fitness(base.Fitness):
    weights = [-1.0, -1.0]

class Individual(list):
    def __init__(self, point):
        super().__init__(point)
        self.fitness = Fitness(tuple(point))

def call(points):
    population = [Individual(point) for point in points]
    return [list(one) for one in tools.selSPEA2(population, min(3, len(points)))]

points = [[24.0, 0.0], [1.0, 7e+199], [2.0, 6.9e+199], [0.0, 7.01e+199]]
answer = call(points)
members = [[float(x) for x in one] for one in answer]

print(members)
assert members.count([24.0, 0.0]) > 0, "It left out (24, 0), which stands alone, and kept all of the crowd (0, 7.01e+199) (1, 7e+199) (2, 6.9e+199)."
