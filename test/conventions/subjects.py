"""Pareto code in the conventions that people use. FAULT in the environment puts one slip into all of it."""

import os
from collections import namedtuple
from dataclasses import dataclass, field

import numpy as np

FAULT = os.environ.get("FAULT", "")


def beats(a, b):
    a, b = list(a), list(b)
    if FAULT == "ties":
        return all(x < y for x, y in zip(a, b))
    return all(x <= y for x, y in zip(a, b)) and a != b


def kept(points, better=beats):
    return [not any(better(q, p) for q in points) for p in points]


def higher(a, b):
    return beats(b, a)


def ranks_of(points, better=beats):
    ranks, left, rank = {}, list(range(len(points))), 0
    while left:
        for k, keep in zip(left, kept([points[k] for k in left], better)):
            if keep:
                ranks[k] = rank
        left, rank = [k for k in left if k not in ranks], rank + 1
    return [ranks[k] for k in range(len(points))]


def fronts_of(items, points):
    ranks = ranks_of(points)
    return [[item for item, its in zip(items, ranks) if its == rank] for rank in range(max(ranks) + 1)]


def array_mask(costs):
    assert costs.shape[0] > 0
    return np.array(kept(costs))


def maximising_mask(values):
    return np.array(kept(values[:, :], higher))


def zero_one_mask(points):
    return [int(keep) for keep in kept(points)]


def is_dominated(points):
    return [not keep for keep in kept(points)]


def dominated_flags(scores):
    return 1.0 - np.array(kept(scores.tolist()), dtype=float)


def domination_counts(points):
    return [sum(beats(q, p) for q in points) for p in points]


def positions(costs):
    return np.flatnonzero(kept(costs[:, :]))


def set_of_tuples(points):
    unique = set(points)
    return {p for p in unique if not any(beats(q, p) for q in unique)}


def generator(points):
    yield from (p for p, keep in zip(points, kept(points)) if keep)


def points_and_positions(points):
    mask = np.array(kept(points))
    return points[mask], np.flatnonzero(mask)


def default_maximises(points, maximize=True):
    return [p for p, keep in zip(points, kept(points, higher if maximize else beats)) if keep]


def text_sense(points, sense="max"):
    return kept(points, higher if sense == "max" else beats)


def needs_directions(points, directions):
    signs = [{"minimize": 1, "maximize": -1}[direction] for direction in directions]
    return kept([[s * x for s, x in zip(signs, p)] for p in points])


def two_only(points):
    return kept([(x, y) for x, y in points])


def first_two(points):
    return kept([p[:2] for p in points])


def three_only(points):
    return kept([(p[0], p[1], p[2]) for p in points])


def cost_and_quality(points):
    return kept([(cost, -quality) for cost, quality in points])


def columns(Xs, Ys, maxX=True, maxY=True):
    pairs = list(zip(Xs, Ys))
    front = [pair for pair, keep in zip(pairs, kept(pairs, higher)) if keep]
    return [x for x, _ in front], [y for _, y in front]


def frame(df):
    return df.loc[kept(df.values.tolist())]


def named_frame(df):
    return df[kept(list(zip(df["latency"], -df["accuracy"])))]


def objects(population):
    return [one for one, keep in zip(population, kept([one.objectives for one in population])) if keep]


def nested_objects(individuals):
    return [one for one, keep in zip(individuals, kept([one.fitness.values for one in individuals], higher)) if keep]


def records(trials):
    return [one for one, keep in zip(trials, kept([(one["loss"], one["size"]) for one in trials])) if keep]


def pairs(candidates):
    return [name for (name, _), keep in zip(candidates, kept([scores for _, scores in candidates])) if keep]


def mapping(results):
    return {name: score for (name, score), keep in zip(results.items(), kept(list(results.values()))) if keep}


def beside(population, fitnesses):
    return [one for one, keep in zip(population, kept(fitnesses)) if keep]


def in_place(points):
    points[:] = [p for p, keep in zip(points, kept(points)) if keep]


def update(archive, new):
    return [p for p, keep in zip([*archive, new], kept([*archive, new])) if keep]


def ranks_from_one(costs):
    return np.array(ranks_of(costs[:, :].tolist())) + 1


def fronts_of_positions(values1, values2):
    points = list(zip(values1, values2))
    return [*fronts_of(range(len(points)), points), []]


def fronts_by_rank(population):
    return dict(enumerate(fronts_of(population, [one.F for one in population]), 1))


def sets_rank(population):
    for one, rank in zip(population, ranks_of([one.cost for one in population])):
        one.rank = rank


def select(population, k):
    ranks = ranks_of([one.objectives for one in population])
    return [population[i] for i in sorted(range(len(population)), key=ranks.__getitem__)[:k]]


def survival_of_the_highest(scores, n_survivors, rng=None):
    return np.argsort(ranks_of(scores[:, :].tolist(), higher), kind="stable")[:n_survivors]


@dataclass(eq=False)
class Individual:
    genes: list
    objectives: list = field(default_factory=list)

    def dominates(self, other):
        return beats(self.objectives, other.objectives)


def sort_individuals(population):
    fronts, left = [], list(population)
    while left:
        fronts.append([p for p in left if not any(q.dominates(p) for q in left)])
        left = [p for p in left if p not in fronts[-1]]
    return fronts


def merged(members, new, vector=lambda member: member, better=beats):
    if any(better(vector(member), vector(new)) for member in members):
        return members
    return [member for member in members if not better(vector(new), vector(member))] + [new]


class Updates:
    def __init__(self):
        self.front = []
        self.history = []

    def update(self, point):
        self.history.append(point)
        self.front = merged(self.front, point)


class Pushes:
    def __init__(self):
        self._points = []

    def push(self, *, x, y):
        self._points = merged(self._points, (x, y), better=higher)

    def __len__(self):
        return len(self._points)

    def __getitem__(self, k):
        return self._points[k]


Entry = namedtuple("Entry", "solution objectives")


class PayloadFirst:
    def __init__(self):
        self._entries = []

    def add_solution(self, solution, objectives):
        self._entries = merged(self._entries, Entry(solution, objectives), lambda entry: entry.objectives)

    def get_front(self):
        return list(self._entries)


class ParallelLists:
    def __init__(self):
        self.individuals, self.evaluations = [], []

    def add(self, candidate, evaluation):
        both = merged(
            list(zip(self.individuals, self.evaluations)), (candidate, evaluation.copy()), lambda one: one[1], higher
        )
        self.individuals, self.evaluations = [one for one, _ in both], [one for _, one in both]


class HoldsObjects:
    def __init__(self):
        self.members = []

    def add(self, solution):
        self.members = merged(self.members, solution, lambda one: one.F)


class Batches:
    def __init__(self, n_obj):
        self.archive = np.empty((0, n_obj))

    def insert(self, costs):
        both = np.vstack([self.archive, costs])
        self.archive = both[kept(both)]


class Bounded:
    def __init__(self, max_archive_size):
        self.room, self.solutions = max_archive_size, []

    def offer(self, item):
        self.solutions = merged(self.solutions, item, lambda one: one["objectives"])[: self.room]


class Tools:
    @staticmethod
    def pareto(points):
        return kept(points)

    def nondominated(self, solutions):
        return objects(solutions)


def rank_column(population, number_of_functions=2):
    return np.array(ranks_of(population[:, -number_of_functions:]), dtype=float).reshape(-1, 1) + 1


def fronts_from_where(population):
    ranks = np.array(ranks_of(population[:, :]))
    return [np.where(ranks == rank) for rank in range(ranks.max() + 1)]


class SortsIn:
    def __init__(self):
        self.archive = []

    def add(self, objectives):
        self.archive.append(objectives)

    def sort_in(self, objectives):
        if not any(beats(member, objectives) for member in self.archive):
            self.archive = [member for member in self.archive if not beats(objectives, member)]
            self.add(objectives)


def prunes_a_set(candidates):
    return candidates - {p for p in candidates for q in candidates if beats(q, p)}
