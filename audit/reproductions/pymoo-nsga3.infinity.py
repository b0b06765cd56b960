# pymoo:nsga3 0.6.2 breaks no-crash: no exception, exit or hang on legal input.
# Run it as: python pymoo-nsga3.infinity.py
# Its last assertion fails until the fault is mended.
import traceback
import numpy as np
from pymoo.core.population import Population
from pymoo.core.problem import Problem
from pymoo.algorithms.moo.nsga3 import ReferenceDirectionSurvival
from pymoo.util.ref_dirs import get_reference_directions

finished = False
try:
    survival, state = ReferenceDirectionSurvival(get_reference_directions("das-dennis", 3, n_partitions=6)), np.random.default_rng(1434155310)
    points = [[0.0, -float("inf"), 1.0], [1.0, 0.0, 0.0]]
    solutions = Population.new(X=np.array(points), F=np.array(points))
    size = min(1, len(points))
    survivors = survival.do(Problem(n_var=1, n_obj=3), solutions, n_survive=size, random_state=state)
    members = [one.F.tolist() for one in survivors]
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It exited: killed by SIGSEGV"
