"""Records a real run as run.jsonl, and prints its figures as counted by brute force from a log of its own."""

import json
import random
import sys

import paretocheck
import platypus
from pymoo.algorithms.moo.moead import MOEAD
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.optimize import minimize
from pymoo.problems import get_problem
from pymoo.util.ref_dirs import get_reference_directions

# Each solution is its violation, and then its objectives, minimised.
history, populations = [], []
recorder = paretocheck.Recorder("run.jsonl")


def with_pymoo(name, algorithm):
    problem = get_problem(name)

    def log(_variables, out):
        constraints = out["G"] if problem.has_constraints() else [[]] * len(out["F"])
        for objectives, values in zip(out["F"], constraints):
            history.append((sum(max(0.0, g) for g in values), *objectives))

    def callback(state):
        recorder.pymoo(state)
        populations.append([(one.CV[0], *one.F) for one in state.opt])

    problem.callback = log
    minimize(problem, algorithm, ("n_gen", 60), seed=1, callback=callback, save_history=True)


def with_platypus():
    def evaluate(x):
        objectives, slack = [x[0], (1 - x[1]) * x[0] ** 0.5], x[0] + x[1] - 0.2
        history.append((max(0.0, -slack), objectives[0], -objectives[1]))
        return objectives, [slack]

    def log(state):
        populations.append([(one.constraint_violation, one.objectives[0], -one.objectives[1]) for one in state.result])

    random.seed(1)
    problem = platypus.Problem(2, 2, 1, evaluate)
    problem.types[:] = platypus.Real(0, 1)
    problem.directions[1] = platypus.Direction.MAXIMIZE
    problem.constraints[:] = ">=0"
    algorithm = platypus.NSGAII(problem, population_size=12)
    recorder.platypus(algorithm)
    algorithm.run(720, callback=log)


def beats(a, b):
    if a[0] or b[0]:
        return a[0] < b[0]
    return a != b and all(x <= y for x, y in zip(a, b))


def best(solutions):
    return [one for one in solutions if not any(beats(other, one) for other in solutions)]


{
    "nsga2": lambda: with_pymoo("kursawe", NSGA2(pop_size=12)),
    "constrained": lambda: with_pymoo("bnh", NSGA2(pop_size=12)),
    "moead": lambda: with_pymoo("kursawe", MOEAD(get_reference_directions("uniform", 2, n_partitions=11), 4)),
    "platypus": with_platypus,
}[sys.argv[1]]()

earlier, deteriorations = set(), 0
for population in populations:
    deteriorations += any(beats(old, one) for one in best(population) for old in earlier)
    earlier.update(population)
front = {one for one in best(history) if not one[0]}
figures = {
    "generations": len(populations),
    "deteriorations": deteriorations,
    "dominated": sum(any(beats(sample, one) for sample in history) for one in populations[-1]),
    "paretoPoints": len(front),
    "lost": len(front - set(populations[-1])),
}
print(json.dumps(figures))
