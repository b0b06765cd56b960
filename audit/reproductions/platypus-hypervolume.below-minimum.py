# This script shows a fault in Hypervolume of Platypus 1.4.1.
# In a maximised objective, a point below the minimum is not left out, so it adds a negative volume.
# Run it as: python platypus-hypervolume.below-minimum.py
# Its last assertion fails until the fault is fixed.
import random
import platypus
import math

random.seed(308014950)
references = [[1.0, 1.0]]
problem = platypus.Problem(0, 2)
problem.directions[1] = platypus.Direction.MAXIMIZE

def solution(point):
    one = platypus.Solution(problem)
    for i in range(2):
        one.objectives[i] = point[i]
    one.feasible = one.constraint_violation == 0
    return one

def volume(given):
    worst, signs = references[0], [-1, 1]
    sides = [1 + max([abs(one.objectives[i] - x) for one in given], default=0) for i, x in enumerate(worst)]
    corners = [sorted([x, x + sign * side]) for x, sign, side in zip(worst, signs, sides)]
    minimum, maximum = zip(*corners)
    return platypus.Hypervolume(minimum=minimum, maximum=maximum).calculate(given) * math.prod(sides)

def call(points):
    given = [solution(point) for point in points]
    return volume(given)

points = [[0.0, 0.0]]
answer = call(points)
values = [float(answer)]

print(values)
assert -0.000011125 <= values[0] and values[0] <= 0.000011125, "The hypervolume is 0, and it gave -1."
