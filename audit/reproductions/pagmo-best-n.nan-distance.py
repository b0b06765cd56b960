# This script shows a fault in select_best_N_mo of pagmo 2.20.0.
# If all points have the same value in one objective, it divides 0 by 0. The crowding distances are then NaN, and an end of the front can be dropped.
# Run it as: python pagmo-best-n.nan-distance.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
import pygmo

random.seed(1358174965)
np.random.seed(1358174965)

def call(points):
    return pygmo.select_best_N_mo(points, min(6, len(points)))

points = [[6.0, 0.0, 0.0], [2.0, 4.0, 0.0], [1.0, 5.0, 0.0], [4.0, 2.0, 0.0], [5.0, 1.0, 0.0], [3.0, 3.0, 0.0], [0.0, 6.0, 0.0]]
answer = call(points)
members = [points[int(one)] for one in answer]

print(members)
assert any(member[0] <= 0.0 for member in members), "It left out (0, 6, 0), and no member reaches its 0 in objective 1."
