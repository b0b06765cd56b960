# inspyred:adaptive-grid 1.0.3 breaks no-clones: no vector is held more often than it was offered.
# Run it as: python inspyred-adaptive-grid.trade-offs.py
# Its last assertion fails until the fault is mended.
import random
from inspyred import ec

def individual(point):
    one = ec.Individual(point)
    one.fitness = ec.emo.Pareto(point, [False, False])
    return one

archive, options = [], {"max_archive_size": 2}
steps = [
    [[1.0, 0.0]],
    [[0.0, 1.0]],
]
for points in steps:
    solutions = [individual(point) for point in points]
    archive = ec.archivers.adaptive_grid_archiver(random, solutions, archive, options)
    members = [list(one.fitness.values) for one in archive]

print(members)
assert members.count([1.0, 0.0]) <= 1, "It holds (1, 0) twice, though that was offered only once."
