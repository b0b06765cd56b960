# This script shows a fault in EpsilonIndicator of Platypus 1.4.1.
# The ε indicator treats every objective as minimised, even if the problem maximises it.
# Run it as: python platypus-epsilon.ignores-sense.py
# Its last assertion fails until the fault is fixed.
import random
import platypus

random.seed(1443036784)
references = [[1.0, 1.0], [0.0, 0.0]]
problem = platypus.Problem(0, 2)
problem.directions[0] = platypus.Direction.MAXIMIZE

def solution(point):
    one = platypus.Solution(problem)
    for i in range(2):
        one.objectives[i] = point[i]
    one.feasible = one.constraint_violation == 0
    return one

indicator = platypus.EpsilonIndicator([solution(point) for point in references])

def call(points):
    given = [solution(point) for point in points]
    return indicator.calculate(given)

points = [[0.0, 0.0]]
answer = call(points)
values = [float(answer)]

print(values)
assert 0.999985050758 <= values[0] and values[0] <= 1.00001494924, "The ε indicator is 1, and it gave 0."
