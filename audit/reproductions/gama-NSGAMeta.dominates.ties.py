# This script shows a fault in NSGAMeta.dominates of gama 23.0.0.post1.
# A point dominates only if it is strictly better in every objective. So a dominated point shares the front of a better point that it ties with.
# Run it as: python gama-NSGAMeta.dominates.ties.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from gama.genetic_programming.nsga2 import NSGAMeta

random.seed(591588865)
np.random.seed(591588865)

def with_fields(solution, **fields):
    for name, value in fields.items():
        setattr(solution, name, value)
    return solution

def call(points):
    archive = with_fields(NSGAMeta(100001, []), values=np.array(points[0]))
    answer = archive.dominates(with_fields(NSGAMeta(100002, []), values=np.array(points[1])))
    return answer

points = [[1.0, 0.0], [0.0, 0.0]]
answer = call(points)
values = [float(answer or 0)]

print(values)
assert values[0] == 1.0, "(1, 0) dominates (0, 0), so the answer should be true."
