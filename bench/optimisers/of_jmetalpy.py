"""Each multi-objective algorithm of jMetalPy, as a whole optimiser."""

from __future__ import annotations

import inspect
from importlib import import_module
from typing import Any

from jmetal.core.solution import FloatSolution
from jmetal.operator import crossover, mutation
from jmetal.problem import ZDT1
from jmetal.util import aggregation_function, archive, neighborhood
from jmetal.util.termination_criterion import StoppingByEvaluations


def settings_for(name: str, problem: Any, size: int, evaluations: int) -> dict[str, Any]:
    directions = import_module("jmetal.algorithm.multiobjective.nsgaiii").UniformReferenceDirectionFactory
    corner = FloatSolution([0], [1], 2)
    corner.objectives = [1e5, 1e5]
    by_differences = crossover.DifferentialEvolutionCrossover(1.0, 0.5)
    return {
        **dict.fromkeys(["population_size", "offspring_population_size", "swarm_size"], size),
        "problem": problem,
        "termination_criterion": StoppingByEvaluations(evaluations),
        "mutation": mutation.PolynomialMutation(0.5),
        "uniform_mutation": mutation.UniformMutation(0.5),
        "non_uniform_mutation": mutation.NonUniformMutation(0.5, max_iterations=100),
        "crossover": by_differences if name == "MOEAD" else crossover.SBXCrossover(1.0),
        **dict.fromkeys(["leaders", "archive"], archive.CrowdingDistanceArchive(size)),
        **{"cr": 0.5, "f": 0.5, "kappa": 1.0, "epsilon": 0.01, "reference_point": corner, "neighbor_size": 4},
        **{"neighbourhood_selection_probability": 0.9, "max_number_of_replaced_solutions": 2, "weight_files_path": ""},
        "reference_directions": directions(2, n_points=size),
        "aggregation_function": aggregation_function.Tschebycheff(2),
        "neighborhood": neighborhood.C9(2, size // 2),
    }


def optimiser(path: str) -> Any:
    def run(evaluate: Any, pop_size: int, generations: int) -> Any:
        class Problem(ZDT1):
            def evaluate(self, solution: Any) -> Any:
                solution.objectives = evaluate(solution.variables)
                return solution

        module, name = path.split(".")
        kind = getattr(import_module(f"jmetal.algorithm.multiobjective.{module}"), name)
        settings = settings_for(name, Problem(3), pop_size, pop_size * (generations + 1))
        algorithm = kind(**{key: settings[key] for key in inspect.signature(kind).parameters if key in settings})
        algorithm.solutions = algorithm.evaluate(algorithm.create_initial_solutions())
        algorithm.start_computing_time = 0
        algorithm.init_progress()
        for generation in range(1, generations + 1):
            while algorithm.evaluations < pop_size * (generation + 1):
                algorithm.step()
                algorithm.update_progress()
            yield [one.objectives[:] for one in algorithm.result()]

    return run


NSGAII = optimiser("nsgaii.NSGAII")
NSGAIII = optimiser("nsgaiii.NSGAIII")
SPEA2 = optimiser("spea2.SPEA2")
GDE3 = optimiser("gde3.GDE3")
IBEA = optimiser("ibea.IBEA")
HYPE = optimiser("hype.HYPE")
MOEAD = optimiser("moead.MOEAD")
MOCell = optimiser("mocell.MOCell")
SMPSO = optimiser("smpso.SMPSO")
OMOPSO = optimiser("omopso.OMOPSO")
SMSEMOA = optimiser("smsemoa.SMSEMOA")
