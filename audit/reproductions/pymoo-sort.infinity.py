# pymoo:sort 0.6.2 breaks ranks: a sort puts each point in its front.
# Run it as: python pymoo-sort.infinity.py
# Its last assertion fails until the fault is mended.
import numpy as np
from pymoo.util.nds.non_dominated_sorting import NonDominatedSorting

points = [[0.0, 1.0, 0.0], [float("inf"), 0.0, 1.0]]
solutions = points
ranked = [[points[k] for k in front] for front in NonDominatedSorting().do(np.array(points))]
fronts = [[list(one) for one in front] for front in ranked if len(front) > 0]

print(fronts)
expected = [[[0.0, 1.0, 0.0], [float("inf"), 0.0, 1.0]]]
assert [sorted(front) for front in fronts] == expected, "(Infinity, 0, 1) belongs in front 1, and it is in front 2."
