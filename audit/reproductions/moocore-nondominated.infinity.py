# moocore:nondominated 0.3.2 breaks no-crash: no exception, exit or hang on legal input.
# Run it as: python moocore-nondominated.infinity.py
# Its last assertion fails until the fault is mended.
import traceback
import moocore

finished = False
try:
    points = [[0.0, 0.0, 0.0], [0.0, -float("inf"), 1.0]]
    solutions = points
    survivors = [one for one, keep in zip(points, moocore.is_nondominated(points, maximise=[False, False, False])) if keep]
    members = [list(one) for one in survivors]
    finished = True
except (Exception, SystemExit):
    traceback.print_exc()
assert finished, "It exited: killed by SIGSEGV"
