# This script shows a fault in hypervolume_indicator of desdeo-tools 1.9.0.
# In two objectives and with five points or more, a dominated point can make the hypervolume wrong. The number comes from the package hvwfg.
# Run it as: python desdeo_tools-hypervolume_indicator.dominated-points.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from desdeo_tools.utilities.quality_indicator import hypervolume_indicator

random.seed(1047452206)
np.random.seed(1047452206)
references = [[1.0, 3.0]]

def call(points):
    answer = hypervolume_indicator(np.array(points), np.array(references[0]))
    return answer

points = [[1.0, 0.0], [0.0, 2.0], [0.0, 3.0], [0.0, 0.0], [0.0, 1.0]]
answer = call(points)
values = [float(answer)]

print(values)
assert 2.999966825 <= values[0] and values[0] <= 3.000033175, "The hypervolume is 3, and it gave 2."
