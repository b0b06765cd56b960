# This script shows a fault in SPEA2's fitness and truncation of Platypus 1.4.1.
# An infinite value gives a crash or a wrong front.
# Run it as: python platypus-spea2.infinity.py
# Its last assertion fails until the fault is fixed.
import random
import platypus

random.seed(1193605576)
problem = platypus.Problem(0, 2)

def solution(point):
    one = platypus.Solution(problem)
    for i in range(2):
        one.objectives[i] = point[i]
    one.feasible = one.constraint_violation == 0
    return one

algorithm = platypus.SPEA2(problem)

def call(points):
    pool, size = [solution(point) for point in points], min(1, len(points))
    if len(pool) == 1:
        return points
    # Its density looks at the second nearest neighbour, which two points do not have.
    algorithm.k = min(1, len(pool) - 2)
    algorithm._assign_fitness(pool)
    survivors = algorithm._truncate(pool, size)
    return [one.objectives[:] for one in survivors]

points = [[0.0, float("inf")], [1.0, float("inf")]]
answer = call(points)
members = [[float(x) for x in one] for one in answer]

print(members)
assert len(members) >= 1, "It holds 0 where it had room and Pareto points for 1: it left out (0, Infinity)."
