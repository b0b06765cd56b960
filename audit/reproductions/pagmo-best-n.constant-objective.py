# pagmo:best-n 2.20.0 breaks keeps-extremes: the pool's best value of each objective is still held, where there is room for all ends.
# Run it as: python pagmo-best-n.constant-objective.py
# Its last assertion fails until the fault is mended.
import random
import numpy as np
import pygmo

random.seed(1925236978)
np.random.seed(1925236978)

def call(points):
    return pygmo.select_best_N_mo(points, min(6, len(points)))

points = [[0.0, 3.0, 3.0], [0.0, 4.0, 2.0], [0.0, 0.0, 6.0], [0.0, 1.0, 5.0], [0.0, 2.0, 4.0], [0.0, 5.0, 1.0], [0.0, 6.0, 0.0]]
answer = call(points)
members = [points[int(one)] for one in answer]

print(members)
assert any(member[2] <= 0.0 for member in members), "It left out (0, 6, 0), and no member reaches its 0 in objective 3."
