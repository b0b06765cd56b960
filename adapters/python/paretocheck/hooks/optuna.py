from __future__ import annotations

from typing import Any

from ..batches import batch
from ..recording import Recording


def optuna_key(study: Any) -> Any:
    """The same for a study that is loaded again, and not for a new one of the same name."""
    return study.study_name, study.get_trials(deepcopy=False)[0].datetime_start


def complete_trials(study: Any) -> list[Any]:
    return [trial for trial in study.get_trials(deepcopy=False) if trial.state.name == "COMPLETE"]


def constraints_of(trial: Any) -> list[float]:
    """Older versions keep them as one list, and newer ones by name."""
    named = getattr(trial, "constraints", None)
    return list(named.values()) if named is not None else list(trial.system_attrs.get("constraints") or ())


def values_of(trials: list[Any]) -> tuple[Any, Any]:
    constraints = [constraints_of(trial) for trial in trials]
    return [trial.values for trial in trials], constraints if any(constraints) else None


class OptunaHook:
    """It asks the study what is new, and does not go by the callback's trial: others may have finished meanwhile."""

    def __init__(self, recording: Recording, study: Any) -> None:
        self.recording = recording
        self.recorded: set[int] = set()
        senses = [direction.name.lower()[:3] for direction in study.directions]
        recording.describe(sense=senses, kept="Optuna's study.best_trials")

    def after_trial(self, study: Any) -> None:
        trials = complete_trials(study)
        if len(trials) == len(self.recorded):
            return
        best = study.best_trials
        # The best must be those of just these trials.
        while len(later := complete_trials(study)) > len(trials):
            trials, best = later, study.best_trials
        if not self.recording.find_place():
            self.recorded.clear()
        new = [trial for trial in trials if trial.number not in self.recorded]
        self.recorded.update(trial.number for trial in new)
        self.recording.evaluated.append(batch(*values_of(new), [trial.params for trial in new]))
        self.recording.end_generation(batch(*values_of(best)))
