"""Each class holds one faulty formula, under a name that says plainly what it is meant to be."""

import numpy as np
from formulas import crowding_distance, dominates, hypervolume


class AllBetter:
    @staticmethod
    def dominates(a, b):
        return all(x < y for x, y in zip(a, b))


class Lexicographic:
    @staticmethod
    def dominates(a, b):
        return list(a) < list(b)


class DeafToSense:
    @staticmethod
    def dominates(a, b, maximize=False):
        return dominates(a, b)


class NeverSecond:
    @staticmethod
    def dominance_compare(a, b):
        return -1 if dominates(a, b) else 0


class SameForBoth:
    @staticmethod
    def dominance_compare(a, b):
        wins = sum(x < y for x, y in zip(a, b))
        losses = sum(x > y for x, y in zip(a, b))
        return 1 if bool(wins) != bool(losses) else 0


class NeverNeither:
    @staticmethod
    def dominance_compare(a, b):
        if dominates(b, a):
            return 1
        return -1


class ZeroRange:
    @staticmethod
    def crowding_distance(front):
        distances = np.zeros(len(front))
        for column in front.T:
            line = np.argsort(column)
            distances[line[1:-1]] += (column[line[2:]] - column[line[:-2]]) / np.ptp(column)
            distances[line[[0, -1]]] = np.inf
        return distances


class SortedOrder:
    @staticmethod
    def crowding_distance(front):
        return crowding_distance(sorted(front))


class LastObjective:
    @staticmethod
    def crowding_distance(front):
        whole, last = crowding_distance(front), crowding_distance([point[-1:] for point in front])
        return [a if a == np.inf else b for a, b in zip(whole, last)]


class IntegerReference:
    @staticmethod
    def hypervolume(points, ref):
        corners = np.array([np.copy(ref) for _ in points])
        corners[:] = points
        return hypervolume(corners.tolist(), list(ref))


class Shifting:
    @staticmethod
    def hypervolume(points, ref):
        points -= ref
        return hypervolume(points.tolist(), [0.0] * len(ref))


class Unclipped:
    @staticmethod
    def hypervolume(points, ref):
        area, level = 0.0, ref[1]
        for x, y in sorted(points):
            if y < level:
                area, level = area + (ref[0] - x) * (level - y), y
        return area


class Swapped:
    @staticmethod
    def igd(found, true_front):
        return np.linalg.norm(found[:, None] - true_front[None], axis=2).min(axis=1).mean()
