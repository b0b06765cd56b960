# deap:spea2 1.4.4 breaks thins-crowds: where one of a front must go and three of it huddle together, it is one of the three.
# Run it as: python deap-spea2.magnitude.py
# Its last assertion fails until the fault is mended.
from deap import base, tools

class Fitness(base.Fitness):
    weights = [-1.0, -1.0]

class Individual(list):
    def __init__(self, point):
        super().__init__(point)
        self.fitness = Fitness(tuple(point))

points = [[24.0, 0.0], [1.0, 7e+199], [2.0, 6.9e+199], [0.0, 7.01e+199]]
solutions = [Individual(point) for point in points]
size = min(3, len(points))
survivors = tools.selSPEA2(solutions, size)
members = [list(one) for one in survivors]

print(members)
assert [24.0, 0.0] in members, "It left out (24, 0), which stands alone, and kept all of the crowd (0, 7.01e+199) (1, 7e+199) (2, 6.9e+199)."
