# pymoo:bounded-archive 0.6.2 breaks no-crash: no exception, exit or hang on legal input.
# Run it as: python pymoo-bounded-archive.infinity.py
# Its last assertion fails until the fault is mended.
import traceback
import numpy as np
from pymoo.core.population import Population
from pymoo.util.archive import MultiObjectiveArchive

finished = False
try:
    archive = MultiObjectiveArchive(max_size=1, truncate_size=1)
    steps = [
        [[0.0, -float("inf"), 1.0]],
        [[0.0, 0.0, 0.0]],
    ]
    for points in steps:
        solutions = Population.new(X=np.array(points), F=np.array(points))
        archive = archive.add(solutions)
        members = [one.F.tolist() for one in archive]
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It exited: killed by SIGSEGV"
