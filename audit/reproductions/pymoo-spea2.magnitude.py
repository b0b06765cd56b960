# This script shows a fault in SPEA2Survival of pymoo 0.6.2.
# A value near the limits of doubles overflows its arithmetic.
# Run it as: python pymoo-spea2.magnitude.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from pymoo.core.population import Population
from pymoo.core.problem import Problem
from pymoo.algorithms.moo.spea2 import SPEA2Survival

random.seed(2105823767)
np.random.seed(2105823767)
genes = {}

def population(points):
    values = np.array(points)
    variables = np.array([[genes.setdefault(tuple(point), float(len(genes)))] for point in points])
    return Population.new(X=variables, F=values)

problem = Problem(n_var=1, n_obj=2)
survival, state = SPEA2Survival(), np.random.default_rng(2105823767)

def call(points):
    survivors = survival.do(problem, population(points), n_survive=3, random_state=state)
    return [one.F.tolist() for one in survivors]

points = [[24.0, 0.0], [1.0, 7e+199], [2.0, 6.9e+199], [0.0, 7.01e+199]]
answer = call(points)
members = [[float(x) for x in one] for one in answer]

print(members)
assert members.count([24.0, 0.0]) > 0, "It left out (24, 0), which stands alone, and kept all of the crowd (0, 7.01e+199) (1, 7e+199) (2, 6.9e+199)."
