# platypus:nsga2 1.4.1 breaks keeps-extremes: the pool's best value of each objective is still held, where there is room for all ends.
# Run it as: python platypus-nsga2.constant-objective.py
# Its last assertion fails until the fault is mended.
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
