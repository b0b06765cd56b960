# platypus:nsga2 1.4.1 breaks keeps-extremes: the pool's best value of each objective is still held, where there is room for all ends.
# Run it as: python platypus-nsga2.constant-objective.py
# Its last assertion fails until the fault is mended.
import platypus

problem = platypus.Problem(0, 3)

def solution(point):
    one = platypus.Solution(problem)
    for i, value in enumerate(point):
        one.objectives[i] = value
    one.feasible = True
    return one

points = [[6.0, 0.0, 0.0], [5.0, 1.0, 0.0], [4.0, 2.0, 0.0], [3.0, 3.0, 0.0], [2.0, 4.0, 0.0], [1.0, 5.0, 0.0], [0.0, 6.0, 0.0]]
solutions = [solution(point) for point in points]
size = min(6, len(points))
platypus.nondominated_sort(solutions)
survivors = platypus.nondominated_truncate(solutions, size)
members = [one.objectives[:] for one in survivors]

print(members)
assert any(member[0] <= 0.0 for member in members), "It left out (0, 6, 0), and no member reaches its 0 in objective 1."
