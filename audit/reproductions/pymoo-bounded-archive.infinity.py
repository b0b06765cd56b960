# This script shows a fault in MultiObjectiveArchive with max_size of pymoo 0.6.2.
# An infinite value gives a crash or a wrong front.
# Run it as: python pymoo-bounded-archive.infinity.py
# Its last assertion fails until the fault is fixed.
import traceback
import random
import numpy as np
from pymoo.core.population import Population
from pymoo.util.archive import MultiObjectiveArchive

print("Running the case.", flush=True)
finished = False
try:
    random.seed(17589306)
    np.random.seed(17589306)
    genes = {}

    def population(points):
        values = np.array(points)
        variables = np.array([[genes.setdefault(tuple(point), float(len(genes)))] for point in points])
        return Population.new(X=variables, F=values)

    archive = MultiObjectiveArchive(max_size=1, truncate_size=1)

    def call(points):
        global archive
        archive = archive.add(population(points))
        return [one.F.tolist() for one in archive]

    steps = [
        [[0.0, -float("inf"), 1.0]],
        [[0.0, 0.0, 0.0]],
    ]
    for points in steps:
        answer = call(points)
        members = [[float(x) for x in one] for one in answer]
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It exited: killed by SIGSEGV"
