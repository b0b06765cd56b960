# inspyred:adaptive-grid 1.0.3 breaks no-crash: no exception, exit or hang on legal input.
# Run it as: python inspyred-adaptive-grid.leaked-grid.py
# Its last assertion fails until the fault is mended.
import traceback
import random
from inspyred import ec

finished = False
try:
    def individual(point):
        one = ec.Individual(point)
        one.fitness = ec.emo.Pareto(point, [False, False])
        return one

    archive, options = [], {"max_archive_size": 2}
    points = [[1.0, 1.0]]
    solutions = [individual(point) for point in points]
    archive = ec.archivers.adaptive_grid_archiver(random, solutions, archive, options)
    members = [list(one.fitness.values) for one in archive]

    def individual(point):
        one = ec.Individual(point)
        one.fitness = ec.emo.Pareto(point, [False, False, False])
        return one

    archive, options = [], {"max_archive_size": 1}
    points = [[0.0, 0.0, 0.0]]
    solutions = [individual(point) for point in points]
    archive = ec.archivers.adaptive_grid_archiver(random, solutions, archive, options)
    members = [list(one.fitness.values) for one in archive]
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It threw: IndexError: list assignment index out of range"
