"""Prints the share of an NSGA-II run on ZDT1 that is spent in the recorder. It is timed inside the run, since whole
runs differ by more than that from one to the next."""

from __future__ import annotations

import sys
import time
from typing import Any, Callable

import platypus
from paretocheck import Recorder, hooks
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.optimize import minimize
from pymoo.problems import get_problem

GENERATIONS = 200


class Clock:
    def __init__(self) -> None:
        self.seconds = 0.0

    def around(self, job: Callable[..., Any]) -> Callable[..., Any]:
        def timed(*arguments: Any) -> Any:
            start = time.perf_counter()
            try:
                return job(*arguments)
            finally:
                self.seconds += time.perf_counter() - start

        return timed


def with_pymoo(recorder: Recorder, recording: Clock) -> None:
    setattr(hooks.PymooHook, "__call__", recording.around(hooks.PymooHook.__call__))  # noqa: B010
    minimize(get_problem("zdt1"), NSGA2(100), ("n_gen", GENERATIONS), seed=1, callback=recording.around(recorder.pymoo))


def with_platypus(recorder: Recorder, recording: Clock) -> None:
    algorithm, evaluating, stepping = platypus.NSGAII(platypus.ZDT1()), Clock(), Clock()
    algorithm.evaluate_all, algorithm.step = evaluating.around(algorithm.evaluate_all), stepping.around(algorithm.step)
    recorder.platypus(algorithm)
    algorithm.evaluate_all, algorithm.step = recording.around(algorithm.evaluate_all), recording.around(algorithm.step)
    algorithm.run(100 * GENERATIONS)
    recording.seconds -= evaluating.seconds + stepping.seconds


for name, run in (("pymoo", with_pymoo), ("Platypus", with_platypus)):
    whole, part = Clock(), Clock()
    whole.around(run)(Recorder(sys.argv[1]), part)
    print(f"{name}: {whole.seconds:.2f} s, of which recording adds {part.seconds / (whole.seconds - part.seconds):.1%}")
