# platypus:spea2 1.4.1 breaks fills: size ≥ min(capacity, the distinct non-dominated vectors of the pool).
# Run it as: python platypus-spea2.infinity.py
# Its last assertion fails until the fault is mended.
import platypus

problem = platypus.Problem(0, 2)

def solution(point):
    one = platypus.Solution(problem)
    for i, value in enumerate(point):
        one.objectives[i] = value
    one.feasible = True
    return one

algorithm = platypus.SPEA2(problem)
points = [[0.0, float("inf")], [0.0, float("inf")]]
solutions = [solution(point) for point in points]
size = min(1, len(points))
algorithm.k = min(1, len(solutions) - 2)
if len(solutions) > 1:
    algorithm._assign_fitness(solutions)
survivors = algorithm._truncate(solutions, size) if len(solutions) > 1 else solutions
members = [one.objectives[:] for one in survivors]

print(members)
assert len(members) >= 1, "It holds 0 where it had room and Pareto points for 1: it left out (0, Infinity)."
