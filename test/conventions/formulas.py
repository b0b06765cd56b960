"""Predicates, crowding distances and indicators, as people write them. The faulty ones are in faulty_formulas.py."""

import enum
import math
import random

import numpy as np


def dominates(a, b):
    return all(x <= y for x, y in zip(a, b)) and any(x < y for x, y in zip(a, b))


def weakly_dominates(a, b):
    return (a >= b).all()


def strictly_dominates(a, b):
    return all(x < y for x, y in zip(a, b))


def is_dominated(point, others):
    return any(dominates(other, point) for other in others)


def dominates_by_field(a, b):
    no_worse = a["accuracy"] >= b["accuracy"] and a["cost"] <= b["cost"]
    return no_worse and (a["accuracy"] > b["accuracy"] or a["cost"] < b["cost"])


def dominates_at(values, i, j):
    return dominates(values[i], values[j])


def dominates_if(a, b, maximize):
    return dominates([-x if up else x for x, up in zip(a, maximize)], [-x if up else x for x, up in zip(b, maximize)])


def compare(left, right):
    return -1 if dominates(left, right) else 1 if dominates(right, left) else 0


class Relation(enum.Enum):
    BETTER, WORSE, EQUAL, NEITHER = range(4)


def dominance_relation(a, b):
    if a.scores == b.scores:
        return Relation.EQUAL
    if dominates(a.scores, b.scores):
        return Relation.BETTER
    return Relation.WORSE if dominates(b.scores, a.scores) else Relation.NEITHER


class Individual:
    def __init__(self, problem):
        self.genes = problem.random_genes()

    def dominates(self, other):
        return dominates(self.objectives, other.objectives)


class Optimiser:
    def __init__(self, simulator):
        self.n_obj = simulator.outputs

    def dominates(self, p, q):
        return dominates(p.fitness[: self.n_obj], q.fitness[: self.n_obj])


def crowding_distance(front):
    distances = [0.0] * len(front)
    for i in range(len(front[0])):
        line = sorted(range(len(front)), key=lambda k: front[k][i])
        distances[line[0]] = distances[line[-1]] = math.inf
        span = front[line[-1]][i] - front[line[0]][i]
        for before, k, after in zip(line, line[1:], line[2:]):
            distances[k] += (front[after][i] - front[before][i]) / span if span else 0.0
    return distances


def assign_crowding_distance(population):
    for one in population:
        one.distance = 0.0
    for i in range(len(population[0].objectives)):
        population.sort(key=lambda one: one.objectives[i])
        population[0].distance = population[-1].distance = 1e30
        for before, one, after in zip(population, population[1:], population[2:]):
            one.distance += (after.objectives[i] - before.objectives[i]) / 2


def calc_crowding(fitnesses, front):
    return dict(zip(front, crowding_distance([fitnesses[k] for k in front])))


def hypervolume(points, ref):
    inside = sorted(list(point) for point in points if all(x < r for x, r in zip(point, ref)))
    if not inside:
        return 0.0
    if len(ref) == 1:
        return ref[0] - inside[0][0]
    ends = [point[0] for point in inside[1:]] + [ref[0]]
    return sum(
        (end - inside[k][0]) * hypervolume([p[1:] for p in inside[: k + 1]], ref[1:]) for k, end in enumerate(ends)
    )


def hv_2d(rewards, ref_point):
    area, best = 0.0, ref_point[1]
    for x, y in sorted(map(tuple, rewards), reverse=True):
        if x > ref_point[0] and y > best:
            area, best = area + (x - ref_point[0]) * (y - best), y
    return area


def hypervolume_strict(points, ref):
    if any(x >= r for point in points for x, r in zip(point, ref)):
        raise ValueError("every point has to be better than the reference point")
    return hypervolume(points, ref)


def hypervolume_of_front(front, ref):
    """The points must be non-dominated, and must dominate the reference point."""
    line = sorted(front)
    return sum((ref[0] - x) * (above - y) for (x, y), above in zip(line, [ref[1]] + [y for _, y in line]))


def hypervolume_monte_carlo(points, ref):
    low = np.minimum(points.min(axis=0), ref)
    draws = np.random.default_rng(random.getrandbits(32)).uniform(low, ref, (4000, len(ref)))
    return (points[None] <= draws[:, None]).all(axis=2).any(axis=1).mean() * np.prod(ref - low)


class HyperVolume:
    def __init__(self, reference_point):
        self.reference_point = reference_point

    def compute(self, front):
        return hypervolume(front, self.reference_point)


def hv_contributions(points, ref):
    whole = hypervolume(points, ref)
    return [whole - hypervolume(points[:k] + points[k + 1 :], ref) for k in range(len(points))]


def igd(true_front, found):
    return np.linalg.norm(true_front[:, None] - found[None], axis=2).min(axis=1).mean()


def igd_plus(a, b):
    return np.linalg.norm(np.maximum(a[None] - b[:, None], 0), axis=2).min(axis=1).mean()


def generational_distance(found, reference):
    return math.sqrt(sum(min(math.dist(a, b) for b in reference) ** 2 for a in found)) / len(found)


def additive_epsilon(found, reference):
    return max(min(max(x - y for x, y in zip(a, b)) for a in found) for b in reference)


def quality(points, corner):
    return hypervolume(points, corner)
