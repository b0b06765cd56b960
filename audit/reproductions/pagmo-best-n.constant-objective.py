# pagmo:best-n 2.20.0 breaks keeps-extremes: the pool's best value of each objective is still held, where there is room for all ends.
# Run it as: python pagmo-best-n.constant-objective.py
# Its last assertion fails until the fault is mended.
import pygmo

points = [[0.0, 4.0, 0.0], [1.0, 3.0, 0.0], [1.0, 3.0, 0.0], [2.0, 2.0, 0.0], [2.0, 2.0, 0.0], [3.0, 1.0, 0.0], [4.0, 0.0, 0.0]]
solutions = points
size = min(6, len(points))
survivors = [points[k] for k in pygmo.select_best_N_mo(points, size)]
members = [list(one) for one in survivors]

print(members)
assert any(member[1] <= 0.0 for member in members), "It left out (4, 0, 0), and no member reaches its 0 in objective 2."
