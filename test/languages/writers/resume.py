"""Records runs that are checkpointed, repeated or run in threads. Each scenario asserts what the files must be."""

import copy
import pickle
import random
import sys
import time
import warnings
from pathlib import Path

import platypus
from paretocheck import Recorder

warnings.simplefilter("ignore")


def text(name="run.jsonl"):
    return Path(name).read_bytes()


def pymoo_run(algorithm, generations, **options):
    from pymoo.optimize import minimize
    from pymoo.problems import get_problem
    from pymoo.termination import get_termination

    algorithm.termination = get_termination("n_gen", generations)
    return minimize(get_problem("zdt1", n_var=4), algorithm, **{"seed": 1, **options})


def nsga2(**options):
    from pymoo.algorithms.moo.nsga2 import NSGA2

    return NSGA2(pop_size=10, **options)


def moead():
    from pymoo.algorithms.moo.moead import MOEAD
    from pymoo.util.ref_dirs import get_reference_directions

    return MOEAD(get_reference_directions("uniform", 2, n_partitions=9), 4)


def pymoo_checkpoints():
    import dill

    for make in (moead, nsga2):
        pymoo_run(make(), 12, callback=Recorder("whole.jsonl").pymoo)
        result = pymoo_run(make(), 5, callback=Recorder("run.jsonl").pymoo)
        pickle.dumps(result)
        early, short = dill.dumps(result.algorithm), text()
        loaded = dill.loads(early)
        assert text() == short
        late = dill.dumps(pymoo_run(loaded, 9).algorithm)
        longer = text()
        # An earlier checkpoint, and then the later one, whose generations have been set aside.
        pymoo_run(dill.loads(early), 7)
        assert text().count(b"\n") == 1 + 7
        assert longer in [text(name) for name in Path().glob("run.jsonl.before-resume-*")]
        pymoo_run(dill.loads(late), 12)
        assert text() == text("whole.jsonl")
        pymoo_run(copy.deepcopy(result.algorithm), 12)
        assert text() == text("whole.jsonl")


def pymoo_start_gone():
    checkpoint = pickle.dumps(pymoo_run(nsga2(), 5, callback=Recorder("run.jsonl").pymoo).algorithm)
    Recorder("run.jsonl")
    assert text().count(b"\n") == 1
    pymoo_run(pickle.loads(checkpoint), 12)


def pymoo_seeds():
    Path("run-2.jsonl").write_text("mine")
    recorder = Recorder("run.jsonl")
    for seed in (1, 2):
        pymoo_run(nsga2(), 12, seed=seed, callback=recorder.pymoo)
        pymoo_run(nsga2(), 12, seed=seed, callback=Recorder(f"alone-{seed}.jsonl").pymoo)
    assert [text(), text("run-2.jsonl"), text("run-3.jsonl")] == [text("alone-1.jsonl"), b"mine", text("alone-2.jsonl")]


def pymoo_archive():
    from pymoo.util.archive import MultiObjectiveArchive

    result = pymoo_run(nsga2(archive=MultiObjectiveArchive()), 12, callback=Recorder("run.jsonl").pymoo)
    print(result.archive.get("F").tolist())


def pymoo_swarm():
    from pymoo.algorithms.moo.mopso_cd import MOPSO_CD

    print(pymoo_run(MOPSO_CD(pop_size=10), 12, callback=Recorder("run.jsonl").pymoo).F.tolist())


def platypus_run(recorder, evaluations):
    random.seed(1)
    algorithm = platypus.NSGAII(platypus.DTLZ2(), population_size=10)
    recorder.platypus(algorithm)
    algorithm.run(evaluations)
    return algorithm


def platypus_checkpoints():
    recorder = Recorder("whole.jsonl")
    platypus_run(recorder, 120)
    platypus_run(recorder, 120)
    assert text("whole-2.jsonl") == text("whole.jsonl")
    algorithm = platypus_run(Recorder("run.jsonl"), 50)
    platypus.save_state("state", algorithm)
    algorithm.run(30)
    platypus.load_state("state").run(70)
    assert text() == text("whole.jsonl")


def platypus_wrapped():
    """It is run on a version of Platypus in which EpsNSGAII wraps another algorithm."""
    algorithm = platypus.EpsNSGAII(platypus.DTLZ2(), [0.05], population_size=10)
    assert "algorithm" in vars(algorithm)
    Recorder("run.jsonl").platypus(algorithm)
    algorithm.run(120)


def study_with(callback):
    import optuna

    def objective(trial):
        x = trial.suggest_float("x", 0, 1)
        time.sleep(random.random() / 500)
        return x, x - trial.suggest_float("y", 0, 1)

    optuna.logging.set_verbosity(optuna.logging.ERROR)
    sys.setswitchinterval(1e-4)
    study = optuna.create_study(directions=["minimize", "maximize"], sampler=optuna.samplers.RandomSampler())
    study.optimize(objective, 200, n_jobs=4, callbacks=[callback])
    return study


def optuna_hook():
    print([trial.values for trial in study_with(Recorder("run.jsonl").optuna).best_trials])


def optuna_by_hand():
    recorder = Recorder("run.jsonl", ["min", "max"])

    def record(study, trial):
        recorder.evaluated([trial.values], variables=[trial.params])
        recorder.kept([best.values for best in study.best_trials])

    study_with(record)


def own_loop():
    def generation(recorder, x):
        recorder.evaluated([[x, x]])
        recorder.kept([[x, x]])

    recorder = Recorder("run.jsonl")
    generation(recorder, 9)
    checkpoint = pickle.dumps(recorder)
    generation(recorder, 1)
    resumed = pickle.loads(checkpoint)
    generation(resumed, 8)
    generation(recorder, 0)
    generation(resumed, 7)
    assert text("run.jsonl.before-resume-1").count(b"\n") == 1 + 3


globals()[sys.argv[1]]()
