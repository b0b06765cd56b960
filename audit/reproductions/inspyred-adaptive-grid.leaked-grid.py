# This script shows a fault in archivers.adaptive_grid_archiver of inspyred 1.0.3.
# The grid is stored on the function, and outlives a run. So a later run with more objectives crashes.
# Run it as: python inspyred-adaptive-grid.leaked-grid.py
# Its last assertion fails until the fault is fixed.
import traceback
import random
from inspyred import ec

print("Running the case.", flush=True)
finished = False
try:
    random.seed(1)

    def individual(point):
        one = ec.Individual(list(point), maximize=True)
        one.fitness = ec.emo.Pareto(point, [False, True])
        return one

    archive, options, generator = [], {"max_archive_size": 2}, random.Random(1)

    def call(points):
        archive[:] = ec.archivers.adaptive_grid_archiver(generator, [individual(point) for point in points], list(archive), options)
        return [one.fitness.values for one in archive]

    points = [[1.0, 1.0]]
    answer = call(points)
    random.seed(1432481174)

    def individual(point):
        one = ec.Individual(list(point), maximize=True)
        one.fitness = ec.emo.Pareto(point, [False, False, False])
        return one

    archive, options, generator = [], {"max_archive_size": 1}, random.Random(1432481174)

    def call(points):
        archive[:] = ec.archivers.adaptive_grid_archiver(generator, [individual(point) for point in points], list(archive), options)
        return [one.fitness.values for one in archive]

    points = [[0.0, 0.0, 0.0]]
    answer = call(points)
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It threw: IndexError: list assignment index out of range"
