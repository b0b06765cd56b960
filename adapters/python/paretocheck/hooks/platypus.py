from __future__ import annotations

from typing import Any, Iterator

from ..batches import batch
from ..recording import Recording
from .following import Following


def layers_of(algorithm: Any) -> Iterator[Any]:
    """Before Platypus 1.4, EpsNSGAII and others wrap the algorithm that does the work."""
    while algorithm is not None:
        yield algorithm
        algorithm = vars(algorithm).get("algorithm")


class PlatypusHook:
    def __init__(self, recording: Recording, algorithm: Any, owner: bytes) -> None:
        self.recording, self.algorithm, self.owner = recording, algorithm, owner
        problem = self.problem = algorithm.problem
        # Integers are held as bits. Decoding the variables of other types would only cost time.
        self.is_encoded = any(type(kind).__name__ == "Integer" for kind in problem.types)
        senses = ["max" if getattr(direction, "value", direction) == 1 else "min" for direction in problem.directions]
        recording.describe(sense=senses, kept="Platypus's algorithm.result")
        recording.name_problem(problem, problem.nvars)
        if algorithm.nfe > 0:
            self.record_held()
        for layer in layers_of(algorithm):
            Following(layer, "evaluate_all", self.record)
        Following(algorithm, "step", self.end_generation)

    @staticmethod
    def is_on(algorithm: Any, owner: bytes) -> bool:
        step = vars(algorithm).get("step")
        while isinstance(step, Following):
            if getattr(getattr(step.action, "__self__", None), "owner", None) == owner:
                return True
            step = step.earlier
        return False

    def end_generation(self) -> None:
        if not self.recording.find_place():
            self.record_held()
        self.recording.end_generation(batch(*self.values_of(self.algorithm.result)))

    def record_held(self) -> None:
        """What was evaluated before the recording began."""
        names = ("population", "particles", "leaders", "archive", "result")
        groups = [getattr(layer, name, None) or () for layer in layers_of(self.algorithm) for name in names]
        self.record(list({id(one): one for group in groups for one in group}.values()))

    def record(self, solutions: Any) -> None:
        self.recording.evaluated.append(
            batch(*self.values_of(solutions), [self.variables_of(one) for one in solutions])
        )

    def values_of(self, solutions: Any) -> tuple[Any, Any]:
        violations = [one.constraint_violation for one in solutions] if self.problem.nconstrs > 0 else None
        return [one.objectives[:] for one in solutions], violations

    def variables_of(self, solution: Any) -> Any:
        values = solution.variables[:]
        return [kind.decode(value) for kind, value in zip(self.problem.types, values)] if self.is_encoded else values
