# This script shows a fault in RankingAndDensityEstimatorReplacement, as in SPEA2 of jMetalPy 1.10.0.
# If two points are equally near to their nearest neighbours, SPEA2 compares the next nearest. This code does not, so an end of the front can be dropped.
# Run it as: python jmetalpy-spea2.nearest-tie.py
# Its last assertion fails until the fault is fixed.
import random
import numpy as np
from jmetal.core.solution import FloatSolution
from jmetal.util import comparator
from jmetal.operator.replacement import RankingAndDensityEstimatorReplacement, RemovalPolicyType
from jmetal.util.density_estimator import KNearestNeighborDensityEstimator
from jmetal.util.ranking import StrengthRanking

random.seed(723692890)
np.random.seed(723692890)
genes = {}

def solution(point):
    one = FloatSolution([0.0], [1e9], 2, 0)
    one.variables = [genes.setdefault(tuple(point), float(len(genes)))]
    one.objectives = point[:2]
    return one

replacement = RankingAndDensityEstimatorReplacement(StrengthRanking(comparator.DominanceComparator()), KNearestNeighborDensityEstimator(), RemovalPolicyType.SEQUENTIAL)

def call(points):
    pool, size = [solution(point) for point in points], min(2, len(points))
    survivors = replacement.replace(pool[:size], pool[size:])
    return [list(one.objectives) for one in survivors]

points = [[2.0, 0.0], [1.0, 1.0], [0.0, 2.0]]
answer = call(points)
members = [[float(x) for x in one] for one in answer]

print(members)
assert any(member[0] <= 0.0 for member in members), "It left out (0, 2), and no member reaches its 0 in objective 1."
