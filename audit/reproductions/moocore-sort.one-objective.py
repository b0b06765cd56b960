# This script shows a fault in pareto_rank of moocore 0.3.2.
# With one objective, `maximise=[False]` maximises, because a list that is not empty counts as true.
# Run it as: python moocore-sort.one-objective.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
import moocore

random.seed(504881830)
np.random.seed(504881830)

def call(points):
    return moocore.pareto_rank(np.array(points), maximise=[False])

points = [[0.0], [1.0]]
answer = call(points)
ranked = [(point, one) for point, one in zip(points, answer)]
ranks = [int(rank) for _, rank in ranked]
fronts = [[point for point, rank in ranked if rank == k] for k in range(min(ranks, default=0), max(ranks, default=-1) + 1)]

print(fronts)
assert (
    len(fronts) == 2
    and sorted(fronts[0]) == [[0.0]]
    and sorted(fronts[1]) == [[1.0]]
), "(0) belongs in front 1, and it is in front 2."
