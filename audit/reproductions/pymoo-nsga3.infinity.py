# This script shows a fault in ReferenceDirectionSurvival of pymoo 0.6.2.
# An infinite value gives a crash or a wrong front.
# Run it as: python pymoo-nsga3.infinity.py
# Its last assertion fails until the fault is fixed.
import traceback
import random
import numpy as np
from pymoo.core.population import Population
from pymoo.core.problem import Problem
from pymoo.algorithms.moo.nsga3 import ReferenceDirectionSurvival
from pymoo.util.ref_dirs import get_reference_directions

print("Running the case.", flush=True)
finished = False
try:
    random.seed(1434155310)
    np.random.seed(1434155310)
    genes = {}

    def population(points):
        values = np.array(points)
        variables = np.array([[genes.setdefault(tuple(point), float(len(genes)))] for point in points])
        return Population.new(X=variables, F=values)

    problem = Problem(n_var=1, n_obj=3)
    survival, state = ReferenceDirectionSurvival(get_reference_directions("das-dennis", 3, n_partitions=6)), np.random.default_rng(1434155310)

    def call(points):
        survivors = survival.do(problem, population(points), n_survive=1, random_state=state)
        return [one.F.tolist() for one in survivors]

    points = [[0.0, -float("inf"), 1.0], [1.0, 0.0, 0.0]]
    answer = call(points)
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It exited: killed by SIGSEGV"
