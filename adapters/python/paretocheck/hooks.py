"""Connects a Recorder to the optimisers that it knows."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .recorder import Recorder


def matrix(rows: list[Any]) -> Any:
    return sys.modules["numpy"].array(rows) if rows and getattr(rows[0], "ndim", 0) == 1 else rows


def pymoo_batch(solutions: list[Any], constrained: bool) -> tuple[Any, Any]:
    violations = [one.CV[0] for one in solutions] if constrained else None
    return matrix([one.F for one in solutions]), violations


class PymooEvaluations:
    """Listens to the evaluator, since MOEA/D and others evaluate many times between two generations."""

    def __init__(self, recorder: Recorder, constrained: bool, earlier: Any) -> None:
        self.recorder, self.constrained, self.earlier = recorder, constrained, earlier

    def __deepcopy__(self, _memo: Any) -> Any:
        """A copy of the algorithm, as in its history, is not recorded."""
        return self.earlier

    def __call__(self, solutions: Any) -> None:
        self.record(solutions)
        if self.earlier:
            self.earlier(solutions)

    def record(self, population: Any) -> None:
        solutions = population.tolist()
        self.recorder.evaluated(*pymoo_batch(solutions, self.constrained), matrix([one.X for one in solutions]))


def record_pymoo(recorder: Recorder, algorithm: Any) -> None:
    evaluator = algorithm.evaluator
    if not isinstance(evaluator.callback, PymooEvaluations) or evaluator.callback.recorder is not recorder:
        evaluator.callback = PymooEvaluations(recorder, algorithm.problem.has_constraints(), evaluator.callback)
        # The first generation was evaluated before any callback ran.
        evaluator.callback.record(algorithm.pop if algorithm.off is None else algorithm.off)
    recorder.kept(*pymoo_batch(algorithm.pop.tolist(), evaluator.callback.constrained))


def platypus_senses(problem: Any) -> list[str]:
    return ["max" if getattr(direction, "value", direction) == 1 else "min" for direction in problem.directions]


def platypus_batch(solutions: Any, constrained: bool) -> tuple[Any, Any]:
    violations = [one.constraint_violation for one in solutions] if constrained else None
    return [one.objectives[:] for one in solutions], violations


def attach_to_platypus(recorder: Recorder, algorithm: Any) -> None:
    problem, evaluate_all, step = algorithm.problem, algorithm.evaluate_all, algorithm.step
    # Integers are held as bits. Decoding the variables of other types would only cost time.
    encoded = any(type(kind).__name__ == "Integer" for kind in problem.types)

    def variables_of(solution: Any) -> Any:
        values = solution.variables[:]
        return [kind.decode(value) for kind, value in zip(problem.types, values)] if encoded else values

    def recorded_evaluate_all(solutions: Any) -> None:
        evaluate_all(solutions)
        recorder.evaluated(*platypus_batch(solutions, problem.nconstrs > 0), [variables_of(one) for one in solutions])

    def recorded_step() -> None:
        step()
        recorder.kept(*platypus_batch(algorithm.result, problem.nconstrs > 0))

    algorithm.evaluate_all, algorithm.step = recorded_evaluate_all, recorded_step
