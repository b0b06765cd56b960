# pymoo:spea2 0.6.2 breaks thins-crowds: where one of a front must go and three of it huddle together, it is one of the three.
# Run it as: python pymoo-spea2.magnitude.py
# Its last assertion fails until the fault is mended.
import numpy as np
from pymoo.core.population import Population
from pymoo.core.problem import Problem
from pymoo.algorithms.moo.spea2 import SPEA2Survival

survival, state = SPEA2Survival(), np.random.default_rng(2105823767)
points = [[24.0, 0.0], [1.0, 7e+199], [2.0, 6.9e+199], [0.0, 7.01e+199]]
solutions = Population.new(X=np.array(points), F=np.array(points))
size = min(3, len(points))
survivors = survival.do(Problem(n_var=1, n_obj=2), solutions, n_survive=size, random_state=state)
members = [one.F.tolist() for one in survivors]

print(members)
assert [24.0, 0.0] in members, "It left out (24, 0), which stands alone, and kept all of the crowd (0, 7.01e+199) (1, 7e+199) (2, 6.9e+199)."
