"""Writes a run to one file, a line for each generation, for `paretocheck check FILE`."""

from __future__ import annotations

import os
import threading
from typing import Any, Iterable, Sequence

from .batches import batch
from .hooks import OptunaHook, PlatypusHook, PymooHook, optuna_key
from .inbox import Inbox
from .recording import Recording, next_file


def senses_of(sense: str | Iterable[str]) -> list[str]:
    senses = [str(one).lower()[:3] for one in ([sense] if isinstance(sense, str) else sense)]
    if not senses or not set(senses) <= {"min", "max"}:
        raise ValueError(f'sense must be "min" or "max", for all objectives or for each, and is {sense!r}.')
    return senses


class Recorder:
    """Call `evaluated` with whatever the optimiser evaluates, and `kept` with its population after each generation.

    `kept` writes a line at once, so nothing needs closing, and a killed run loses one generation at most.
    `sense` is "min" or "max", for all objectives or for each. When several recordings are checked together, those
    with one `label` are summed up, and those of one `problem` share a reference point. A recorder can be pickled, and
    worker processes on the same machine may call `evaluated`.
    """

    def __init__(
        self,
        path: str | os.PathLike[str],
        sense: str | Sequence[str] = "min",
        *,
        label: str | None = None,
        problem: str | None = None,
    ) -> None:
        names = {key: str(name) for key, name in (("label", label), ("problem", problem)) if name is not None}
        self._recording = Recording(os.fsdecode(path), {"sense": senses_of(sense), **names})
        self._is_hooked = False
        # The same in every copy, so that a resumed run is not taken for a second one.
        self._identity = os.urandom(8)
        self._inbox = Inbox(self._recording.path, self._identity)
        self._studies: dict[Any, OptunaHook] = {}
        # For each thread that is between `evaluated` and `kept`: the generations that had ended by then.
        self._seen_by_thread: dict[int, int] = {}

    def evaluated(self, points: Any, violations: Any = None, variables: Any = None) -> None:
        """A row of objective values for each solution; for each perhaps its violation, or constraints that are met at
        0 or less; and perhaps its variables, which `--write-members` gives back."""
        evaluated = batch(points, violations, variables)
        self._inbox.post(evaluated)
        with self._recording.lock:
            self._seen_by_thread[threading.get_ident()] = self._recording.generations
            self._recording.evaluated.append(evaluated)

    def kept(self, points: Any, violations: Any = None) -> None:
        """Ends a generation. Without `violations`, each solution has the one that it was evaluated with."""
        kept, recording = batch(points, violations), self._recording
        with recording.lock:
            # If another thread has ended a generation meanwhile, these points may be older than that.
            overlapped = self._seen_by_thread.pop(threading.get_ident(), recording.generations) != recording.generations
            recording.evaluated += self._inbox.collect()
            if not recording.find_place():
                recording.evaluated.append(kept)
            recording.end_generation(kept, overlapped)

    def pymoo(self, algorithm: Any) -> None:
        """The callback for pymoo: `minimize(problem, algorithm, callback=recorder.pymoo)`."""
        hook = algorithm.evaluator.callback
        while isinstance(hook, PymooHook) and hook.owner != self._identity:
            hook = hook.earlier
        if not isinstance(hook, PymooHook):
            hook = PymooHook(self._recording_for_run(), algorithm, self._identity)
        hook.after_generation()

    def platypus(self, algorithm: Any) -> None:
        """Call it once, before `algorithm.run`. The senses are then those of the problem."""
        if not PlatypusHook.is_on(algorithm, self._identity):
            PlatypusHook(self._recording_for_run(), algorithm, self._identity)

    def optuna(self, study: Any, _trial: Any) -> None:
        """The callback for Optuna: `study.optimize(objective, callbacks=[recorder.optuna])`."""
        with self._recording.lock:
            key = optuna_key(study)
            if key not in self._studies:
                self._studies[key] = OptunaHook(self._recording_for_run(), study)
            self._studies[key].after_trial(study)

    def _recording_for_run(self) -> Recording:
        """Two runs in one file would look like one run that deteriorated, so a second run gets a file of its own."""
        first = self._recording
        with first.lock:
            is_taken, self._is_hooked = self._is_hooked or first.generations > 0, True
            return Recording(next_file(first.path), first.header) if is_taken else first

    def __setstate__(self, state: dict[str, Any]) -> None:
        """A checkpoint of an earlier release has no inbox."""
        vars(self).update({"_inbox": Inbox(state["_recording"].path, state["_identity"]), **state})

    def __deepcopy__(self, _memo: Any) -> Recorder:
        """pymoo copies an algorithm, with its callback, before running it."""
        return self
