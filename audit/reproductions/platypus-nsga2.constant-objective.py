# This script shows a fault in nondominated_sort and nondominated_truncate of Platypus 1.4.1.
# If all points have the same value in one objective, every point gets an infinite crowding distance. So an end of the front can be dropped.
# Run it as: python platypus-nsga2.constant-objective.py
# Its last assertion fails until the fault is fixed.
import random
import platypus

random.seed(1349343064)
problem = platypus.Problem(0, 4)

def solution(point):
    one = platypus.Solution(problem)
    for i in range(4):
        one.objectives[i] = point[i]
    one.feasible = one.constraint_violation == 0
    return one

def call(points):
    pool, size = [solution(point) for point in points], min(8, len(points))
    platypus.nondominated_sort(pool)
    survivors = platypus.nondominated_truncate(pool, size)
    return [one.objectives[:] for one in survivors]

points = [[1.0, 2.0, 1.0, 0.0], [0.0, 1.0, 3.0, 0.0], [0.0, 3.0, 1.0, 0.0], [0.0, 0.0, 4.0, 0.0], [1.0, 1.0, 2.0, 0.0], [1.0, 0.0, 3.0, 0.0], [2.0, 0.0, 1.0, 0.0], [0.0, 2.0, 2.0, 0.0], [3.0, 0.0, 0.0, 0.0]]
answer = call(points)
members = [[float(x) for x in one] for one in answer]

print(members)
assert any(member[2] <= 0.0 for member in members), "It left out (3, 0, 0, 0), and no member reaches its 0 in objective 3."
