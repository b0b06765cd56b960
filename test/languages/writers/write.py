"""Has the real programs write their output into the current folder, and prints what each file truly holds."""

import json
import pickle
import random
import warnings

import numpy as np
import optuna
import pandas as pd
import platypus
import scipy.io
from deap import algorithms, base, benchmarks, creator, tools
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.optimize import minimize
from pymoo.problems import get_problem

warnings.simplefilter("ignore")
random.seed(1)
truths = []


def holds(file, rows, feasible=None, asks=None, senses=None, digits=16):
    """`asks` is the option that the refusal has to name, and that then reads the file rightly."""
    rows = [[float(x) for x in row] for row in rows]
    flags = None if feasible is None else [bool(x) for x in feasible]
    truths.append({"file": file, "rows": rows, "feasible": flags, "asks": asks, "senses": senses, "digits": digits})
    return file


def text(file, content):
    with open(file, "w") as out:
        out.write(content)


def from_pymoo():
    zdt = minimize(get_problem("zdt1"), NSGA2(pop_size=40), ("n_gen", 15), seed=1)
    np.savetxt(holds("pymoo-F.txt", zdt.F), zdt.F)
    np.savetxt(holds("pymoo-XF.txt", zdt.F, asks="--columns 31,32"), np.hstack([zdt.X, zdt.F]))
    np.save(holds("pymoo-XF.npy", zdt.F, asks="--columns 31,32"), np.hstack([zdt.X, zdt.F]))
    np.savetxt(holds("pymoo-sideways.txt", zdt.F, asks="--transpose yes"), zdt.F.T)
    np.save(holds("pymoo-sideways.npy", zdt.F, asks="--transpose yes"), zdt.F.T)
    text(holds("pymoo-printed.txt", zdt.F, digits=6), f"{zdt.F}\n")
    text(holds("pymoo-repr.txt", zdt.F, digits=6), repr(zdt.F))
    text(holds("pymoo-lines.txt", zdt.F, digits=6), "".join(f"{row}\n" for row in zdt.F))
    text(holds("pymoo-tuples.txt", zdt.F), "".join(f"{tuple(row)}\n" for row in zdt.F))
    text(
        holds("pymoo-pairs.txt", zdt.F, asks="--columns 2"),
        "".join(f"{x[:3].tolist()} {f.tolist()}\n" for x, f in zip(zdt.X, zdt.F, strict=True)),
    )
    population = zdt.pop.get("F")
    for name in ("rank", "crowding"):
        np.savetxt(
            holds(f"pymoo-{name}.txt", population, asks="--columns 1,2"),
            np.column_stack([population, zdt.pop.get(name)]),
        )

    dtlz = minimize(get_problem("dtlz2", n_var=6, n_obj=3), NSGA2(pop_size=60), ("n_gen", 20), seed=1)
    np.savetxt(holds("dtlz-F.csv", dtlz.F), dtlz.F, delimiter=",")
    np.savetxt(holds("dtlz-XF.csv", dtlz.F, asks="--columns 7-9"), np.hstack([dtlz.X, dtlz.F]), delimiter=",")
    for objectives in (4, 5, 8, 10, 15):
        for name in ("dtlz1", "dtlz2", "wfg4"):
            problem = get_problem(name, n_var=2 * objectives + 8, n_obj=objectives)
            many = minimize(problem, NSGA2(pop_size=60), ("n_gen", 3), seed=1).F
            np.savetxt(holds(f"{name}-{objectives}.txt", many), many)

    tnk = minimize(get_problem("tnk"), NSGA2(pop_size=40), ("n_gen", 2), seed=1).pop
    x, f, g, cv = tnk.get("X", "F", "G", "CV")
    met = cv[:, 0] <= 0
    np.savez(holds("pymoo.npz", f, met), X=x, F=f, G=g, CV=cv)
    np.savez_compressed(holds("pymoo-G.npz", f, met, asks="--violation G"), X=x, F=f, G=g)
    np.savez(holds("pymoo-unnamed.npz", f, asks="--columns arr_1"), x, f)
    np.savez(holds("pymoo-one.npz", f), np.asfortranarray(f))
    scipy.io.savemat(holds("pymoo.mat", f, met), {"X": x, "F": f, "CV": cv, "note": "a run"}, do_compression=True)
    scipy.io.savemat(holds("pymoo-struct.mat", f), {"result": {"PopDec": x, "PopObj": f}})
    scipy.io.savemat(holds("pymoo-sideways.mat", f, asks="--transpose yes"), {"Costs": f.T})
    text(holds("pymoo.json", f, met), json.dumps({"X": x.tolist(), "F": f.tolist(), "CV": cv.tolist()}, indent=1))
    frame = pd.DataFrame(np.hstack([x, f, g]), columns=["x1", "x2", "f1", "f2", "g1", "g2"])
    frame.to_csv(holds("pymoo-g.csv", f, met, asks="--violation 5,6"), index=False)
    frame.assign(CV=cv).to_csv(holds("pymoo-cv.csv", f, met))
    frame.assign(feasible=met).to_csv(holds("pymoo-feasible.csv", f, met))
    frame.assign(feasible=met).to_parquet(holds("pymoo-feasible.parquet", f, met))
    frame.assign(feasible=met).to_excel(holds("pymoo-feasible.xlsx", f, met, digits=14))
    return zdt.F


def from_pandas(f):
    for kind, columns in (("named", ["cost", "time"]), ("numeric", None)):
        frame = pd.DataFrame(f, columns=columns).sample(frac=1, random_state=1)
        rows = frame.to_numpy()
        for orient in ("columns", "index", "records", "split", "table", "values"):
            frame.to_json(holds(f"{kind}-{orient}.json", rows, digits=8), orient=orient)
        frame.to_json(holds(f"{kind}.jsonl", rows, digits=8), orient="records", lines=True)
        frame.to_csv(holds(f"{kind}.csv", rows))
        pd.read_csv(f"{kind}.csv").to_csv(holds(f"{kind}-again.csv", rows, digits=12))
        pd.read_csv(f"{kind}-again.csv").to_csv(holds(f"{kind}-thrice.csv", rows, digits=12), index=False)
        header = None if columns else "--header yes"
        frame.to_csv(holds(f"{kind}-bare.csv", rows, asks=header), index=False)
        frame.to_csv(holds(f"{kind}.tsv", rows, asks=header), index=False, sep="\t")
        frame.to_excel(holds(f"{kind}.xlsx", rows, digits=14))
        frame.to_excel(holds(f"{kind}-bare.xlsx", rows, asks=header, digits=14), index=False)
        text(holds(f"{kind}-printed.txt", rows, digits=4), frame.to_string())
        for codec in ("snappy", "zstd", "gzip"):
            frame.rename(columns=str).to_parquet(holds(f"{kind}-{codec}.parquet", rows), compression=codec)
    frame.reset_index().to_csv(holds("reset.csv", rows, asks="--columns 2,3"), index=False)
    cells = pd.DataFrame({"x": [row[:1] for row in f], "fitness": list(f), "age": range(len(f))})
    cells.to_csv(holds("arrays-in-cells.csv", f, digits=6))
    cells.to_parquet(holds("arrays-in-cells.parquet", f))
    cells.to_json(holds("arrays-in-cells.json", f, digits=8))
    with pd.ExcelWriter(holds("sheets.xlsx", f, asks="--sheet 2", digits=14)) as book:
        pd.DataFrame(f * 2).to_excel(book, sheet_name="variables")
        pd.DataFrame(f).to_excel(book, sheet_name="front")


def from_platypus():
    problem = platypus.Problem(2, 2, 2, lambda x: ([x[0], x[1]], [x[0] + x[1], x[0] - x[1]]))
    problem.types[:] = platypus.Real(0, 1)
    problem.directions[1] = platypus.Direction.MAXIMIZE
    problem.constraints[:] = [">=0.8", "<0.1"]
    run = platypus.NSGAII(problem, population_size=30)
    run.run(30)
    # Platypus cannot save a problem's function.
    problem.function = None
    rows, met = [s.objectives[:] for s in run.result], [s.feasible for s in run.result]
    platypus.save_json(holds("platypus.json", rows, met, senses=["min", "max"]), run)
    platypus.save_objectives(holds("platypus.txt", rows), run.result)

    tour = platypus.Problem(1, 2, function=lambda x: [x[0][0] + 0.5 * x[0][1], x[0][2] - 0.5 * x[0][0]])
    tour.types[:] = platypus.Permutation(range(6))
    run = platypus.NSGAII(tour, population_size=20)
    run.run(60)
    rows = [s.objectives[:] for s in run.result]
    platypus.save_json(holds("platypus-permutation.json", rows), run.result, indent=2)
    text(holds("platypus-printed.txt", rows), "".join(f"{s.objectives}\n" for s in run.result))

    run = platypus.NSGAII(platypus.CF1(), population_size=30)
    run.run(30)
    rows, met = [s.objectives[:] for s in run.result], [s.feasible for s in run.result]
    platypus.save_json(holds("platypus-list.json", rows, met, asks="--violation constraints --feasible ge"), run.result)


def from_optuna():
    def objective(trial):
        x, y = trial.suggest_float("x", 0, 5), trial.suggest_int("y", 0, 3)
        trial.set_user_attr("excess", x - 3)
        return (float("nan"), 0) if trial.number == 4 else (x + y, (x - 5) ** 2)

    def constrained(trial):
        trial.set_constraint("excess", trial.suggest_float("x", 0, 5) - 3)
        return objective(trial)

    optuna.logging.set_verbosity(optuna.logging.ERROR)
    by_sampler = {"constraints_func": lambda trial: (trial.user_attrs["excess"], -1.0)}
    for name, function, options in (("optuna", objective, by_sampler), ("optuna-set", constrained, {})):
        study = optuna.create_study(
            directions=["minimize"] * 2, sampler=optuna.samplers.NSGAIISampler(seed=1, **options)
        )
        if not options:
            study.set_metric_names(["cost", "time"])
        study.optimize(function, n_trials=30)
        done = [trial for trial in study.trials if trial.values]
        truth = [trial.values for trial in done], [trial.user_attrs["excess"] <= 0 for trial in done]
        frame = study.trials_dataframe()
        frame.to_csv(holds(f"{name}.csv", *truth))
        frame.to_excel(holds(f"{name}.xlsx", *truth, digits=14), index=False)
        frame.to_parquet(holds(f"{name}.parquet", *truth))
        frame.to_json(holds(f"{name}.json", *truth, digits=8))
        study.trials_dataframe(multi_index=True).to_csv(holds(f"{name}-levels.csv", *truth), index=False)


def from_deap():
    creator.create("Costs", base.Fitness, weights=(-1.0, -1.0))
    creator.create("Individual", list, fitness=creator.Costs)
    box = base.Toolbox()
    box.register("evaluate", benchmarks.kursawe)
    box.register("mate", tools.cxBlend, alpha=0.5)
    box.register("mutate", tools.mutGaussian, mu=0, sigma=1, indpb=0.3)
    box.register("select", tools.selNSGA2)
    population = [creator.Individual(random.uniform(-5, 5) for _ in range(3)) for _ in range(40)]
    front = tools.ParetoFront()
    algorithms.eaMuPlusLambda(population, box, 40, 40, 0.6, 0.3, 25, halloffame=front, verbose=False)
    rows = [one.fitness.values for one in front]
    text(holds("deap-tuples.txt", rows), "".join(f"{one.fitness}\n" for one in front))
    text(holds("deap-list.txt", rows), str(rows))
    np.savetxt(holds("deap-XF.txt", rows, asks="--columns 4,5"), [[*one, *one.fitness.values] for one in front])
    pd.DataFrame({"individual": [list(one) for one in front], "fitness": rows}).to_csv(holds("deap.csv", rows))
    text(
        holds("deap.json", rows),
        json.dumps([{"genes": one, "fitness": {"values": one.fitness.values}} for one in front]),
    )
    with open("deap.pickle", "wb") as out:
        pickle.dump(rows, out)


from_pandas(from_pymoo())
from_platypus()
from_optuna()
from_deap()
print(json.dumps(truths))
