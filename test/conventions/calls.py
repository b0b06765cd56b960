"""Calls that people really write, and code that is right within a limit."""

import numpy as np


def beats(a, b):
    return all(x <= y for x, y in zip(a, b)) and any(x < y for x, y in zip(a, b))


def unbeaten(values):
    return [k for k, value in enumerate(values) if not any(beats(other, value) for other in values)]


class ParetoAnalysis:
    def __init__(self, costs):
        self.costs = costs
        self.front = None

    def compute(self):
        self.front = [self.costs[k] for k in unbeaten(self.costs)]


class Search:
    def __init__(self, simulator, logger):
        self.n_obj = simulator.count_outputs()
        self.population = simulator.start(logger)

    def pareto_front(self, solutions):
        return [solutions[k] for k in unbeaten([one.fitness[: self.n_obj] for one in solutions])]

    def non_dominated(self):
        return [self.population[k] for k in unbeaten([one.objectives for one in self.population])]


def update_archive(old_x, old_f, new_x, new_f):
    x, f = np.vstack([old_x, new_x]), np.vstack([old_f, new_f])
    keep = unbeaten(f)
    return x[keep], f[keep]


def update_archive_mixing_up(old_x, old_f, new_x, new_f):
    x, f = new_x + old_x, old_f + new_f
    keep = unbeaten(f)
    return [x[k] for k in keep], [f[k] for k in keep]


def pareto_of_dicts(solutions, objectives):
    keys = list(objectives)
    return {keys[k]: solutions[keys[k]] for k in unbeaten(list(objectives.values()))}


def pareto_of_columns(df, columns):
    return df.iloc[unbeaten(df[columns].to_numpy())]


def pareto_in_cents(offers):
    return unbeaten([[round(x, 2) for x in offer] for offer in offers])


def pareto_in_float32(points):
    values = np.asarray(points, dtype=np.float32)
    return values[unbeaten(values)]


def pareto_of_real_prices(offers):
    real = [offer for offer in offers if offer[0] > 0]
    return [real[k] for k in unbeaten(real)]


def pareto_in_cents_strictly(offers):
    cents = [[round(x, 2) for x in offer] for offer in offers]
    return [not any(all(x < y for x, y in zip(other, one)) for other in cents) for one in cents]


def pareto_with_tolerance(points):
    def wins(a, b):
        return all(x <= y + 1e-6 for x, y in zip(a, b)) and any(x < y - 1e-6 for x, y in zip(a, b))

    return [point for point in points if not any(wins(other, point) for other in points)]


def pareto_from_zero(points):
    front, best = [], 0
    for x, y in sorted(points, reverse=True):
        if y > best:
            front, best = [*front, [x, y]], y
    return front
