# This script shows a fault in is_nondominated of moocore 0.3.2.
# An infinite value gives a crash or a wrong front.
# Run it as: python moocore-nondominated.infinity.py
# Its last assertion fails until the fault is fixed.
import traceback
import random
import numpy as np
import moocore

print("Running the case.", flush=True)
finished = False
try:
    random.seed(1954976841)
    np.random.seed(1954976841)

    def call(points):
        return moocore.is_nondominated(np.array(points), maximise=[False, False, False])

    points = [[0.0, 0.0, 0.0], [0.0, -float("inf"), 1.0]]
    answer = call(points)
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It exited: killed by SIGSEGV"
