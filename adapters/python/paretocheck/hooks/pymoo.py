from __future__ import annotations

import sys
from typing import Any

from ..batches import batch
from ..recording import Recording
from .following import Following


def matrix(rows: list[Any]) -> Any:
    return sys.modules["numpy"].array(rows) if rows and getattr(rows[0], "ndim", 0) == 1 else rows


class PymooHook:
    """Listens to the evaluator too, since MOEA/D and others evaluate many times between two generations."""

    def __init__(self, recording: Recording, algorithm: Any, owner: bytes) -> None:
        self.recording, self.algorithm, self.owner = recording, algorithm, owner
        self.constrained = algorithm.problem.has_constraints()
        self.earlier, algorithm.evaluator.callback = algorithm.evaluator.callback, self
        # An algorithm with an archive of its own has filled it by now, and returns it as res.F.
        archive = getattr(algorithm, "archive", None)
        self.uses_archive = archive is not None and (len(archive) == 0 or algorithm.n_gen > 1)
        self.is_due = False
        recording.describe(kept="pymoo's res.archive" if self.uses_archive else "pymoo's res.F")
        recording.name_problem(algorithm.problem, algorithm.problem.n_var)
        self.record_held()
        if self.uses_archive:
            Following(algorithm, "advance", self.end_generation)

    def __call__(self, population: Any) -> None:
        # The first generation was under way when `advance` was hooked, so it ends here.
        self.end_generation()
        self.record(population.tolist())
        if self.earlier:
            self.earlier(population)

    def after_generation(self) -> None:
        self.is_due = True
        # pymoo adds a generation to the archive only after the callback.
        if not self.uses_archive:
            self.end_generation()

    def end_generation(self, *_given: Any) -> None:
        if not self.is_due:
            return
        self.is_due = False
        if not self.recording.find_place():
            self.record_held()
        kept = self.algorithm.archive if self.uses_archive else self.algorithm.opt
        self.recording.end_generation(batch(*self.values_of(kept.tolist())))

    def record_held(self) -> None:
        """What was evaluated before the recording began."""
        groups = [getattr(self.algorithm, name, None) for name in ("off", "pop", "opt", "archive")]
        solutions = [
            one for group in groups if group is not None for one in ([group] if hasattr(group, "F") else group)
        ]
        self.record(list({id(one): one for one in solutions}.values()))

    def record(self, solutions: list[Any]) -> None:
        self.recording.evaluated.append(batch(*self.values_of(solutions), matrix([one.X for one in solutions])))

    def values_of(self, solutions: list[Any]) -> tuple[Any, Any]:
        violations = [one.CV[0] for one in solutions] if self.constrained else None
        return matrix([one.F for one in solutions]), violations
