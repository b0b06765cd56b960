# jmetalpy:spea2 1.10.0 breaks keeps-extremes: the pool's best value of each objective is still held, where there is room for all ends.
# Run it as: python jmetalpy-spea2.nearest-tie.py
# Its last assertion fails until the fault is mended.
from jmetal.core.solution import FloatSolution
from jmetal.operator.replacement import RankingAndDensityEstimatorReplacement, RemovalPolicyType
from jmetal.util.density_estimator import KNearestNeighborDensityEstimator
from jmetal.util.ranking import StrengthRanking

def solution(point):
    one = FloatSolution([0.0] * len(point), [1.0] * len(point), len(point))
    one.variables, one.objectives = list(point), list(point)
    return one

replacement = RankingAndDensityEstimatorReplacement(StrengthRanking(), KNearestNeighborDensityEstimator(), RemovalPolicyType.SEQUENTIAL)
points = [[0.0, 2.0], [1.0, 1.0], [2.0, 0.0]]
solutions = [solution(point) for point in points]
size = min(2, len(points))
survivors = replacement.replace(solutions[:size], solutions[size:])
members = [one.objectives for one in survivors]

print(members)
assert any(member[1] <= 0.0 for member in members), "It left out (2, 0), and no member reaches its 0 in objective 2."
