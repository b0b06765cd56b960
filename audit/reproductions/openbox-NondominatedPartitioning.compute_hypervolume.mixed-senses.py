# This script shows a fault in NondominatedPartitioning.compute_hypervolume of openbox 0.9.0.
# It keeps the front of a minimiser, but it accepts only a reference point that suits a maximiser.
# Run it as: python openbox-NondominatedPartitioning.compute_hypervolume.mixed-senses.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from openbox.utils.multi_objective.box_decomposition import NondominatedPartitioning

random.seed(235477098)
np.random.seed(235477098)
references = [[0.0, 0.0]]

def call(points):
    archive = NondominatedPartitioning(2, np.array(points))
    answer = archive.compute_hypervolume(np.array(references[0]))
    return answer

points = [[1.0, 2.0], [1.0, 1.0]]
answer = call(points)
values = [float(answer)]

print(values)
assert 1.99997785 <= values[0] and values[0] <= 2.00002215, "The hypervolume is 2, and it gave 1."
