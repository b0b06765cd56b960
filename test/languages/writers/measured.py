"""Records real runs, checks each from Python, and prints our figures beside those of moocore."""

import json

import moocore
import numpy as np
import paretocheck
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.optimize import minimize
from pymoo.problems import get_problem


def compared(name, problem, signs=1):
    recorder = paretocheck.Recorder(f"{name}.jsonl", sense=np.where(np.atleast_1d(signs) > 0, "min", "max"))
    seen = []

    def record(algorithm):
        new = algorithm.off if seen else algorithm.pop
        seen.append(new.get("F")[new.get("feas")] * signs)
        recorder.evaluated(new.get("F") * signs, new.get("CV"), new.get("X"))
        recorder.kept(algorithm.opt.get("F") * signs)

    kept = minimize(problem, NSGA2(30), ("n_gen", 25), seed=1, callback=record).F * signs
    run = paretocheck.check(f"{name}.jsonl")
    maximise = np.broadcast_to(np.atleast_1d(signs) < 0, problem.n_obj)
    ours, evaluated = run.hypervolume, np.vstack(seen)
    front = np.unique(moocore.filter_dominated(evaluated, maximise=maximise), axis=0)
    return {
        "ours": [ours.kept, ours.evaluated],
        "theirs": [moocore.hypervolume(points, ours.reference, maximise=maximise) for points in (kept, evaluated)],
        "error": ours.error,
        "hasFront": np.array_equal(np.unique(run.front, axis=0), front),
        "hasVariables": np.allclose(problem.evaluate(run.variables, return_values_of=["F"]) * signs, run.front),
        "showsItself": "srcdoc" in run._repr_html_() and run.verdict == "pass",
    }


runs = {
    "two": compared("two", get_problem("zdt1", n_var=5)),
    "constrained": compared("constrained", get_problem("tnk")),
    "three, maximised": compared("three", get_problem("dtlz2", n_obj=3), -1),
    "four, mixed": compared("four", get_problem("dtlz2", n_obj=4), np.array([1, -1, -1, 1])),
    "five": compared("five", get_problem("dtlz2", n_obj=5)),
}
print(json.dumps(runs))
