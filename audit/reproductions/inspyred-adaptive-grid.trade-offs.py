# This script shows a fault in archivers.adaptive_grid_archiver of inspyred 1.0.3.
# A new trade-off is never stored. An inner loop reuses the variable `ind`, so an old member is stored in its place.
# Run it as: python inspyred-adaptive-grid.trade-offs.py
# Its last assertion fails until the fault is fixed.
import random
from inspyred import ec

random.seed(741177600)

def individual(point):
    one = ec.Individual(list(point), maximize=True)
    one.fitness = ec.emo.Pareto(point, [False, False])
    return one

archive, options, generator = [], {"max_archive_size": 2}, random.Random(741177600)

def call(points):
    archive[:] = ec.archivers.adaptive_grid_archiver(generator, [individual(point) for point in points], list(archive), options)
    return [one.fitness.values for one in archive]

steps = [
    [[1.0, 0.0]],
    [[0.0, 1.0]],
]
for points in steps:
    answer = call(points)
    members = [[float(x) for x in one] for one in answer]

print(members)
assert members.count([1.0, 0.0]) <= 1, "It holds (1, 0) twice, though that was offered only once."
