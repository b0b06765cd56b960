"""Writes files that are easy to misread. In each, the last of the points is dominated."""

import pickle
import struct

import h5py
import numpy as np
import openpyxl
import optuna
import pandas as pd
import scipy.io

F = np.array([[1.5, 9], [2.5, 4], [3.5, 2.5], [4, 5]])
frame = pd.DataFrame(F, columns=["cost", "mass"])
decoy = np.array([[1.0, 2], [3, 0.5]])

labelled = frame.set_index(pd.Index([90, 70, 40, 5], name="design"))
labelled.to_parquet("index.parquet")
labelled.to_json("index.json", orient="table")
frame.to_feather("run.feather")
frame.to_hdf("pandas.h5", key="run")
with h5py.File("plain.h5", "w") as file:
    file["run/objectives"] = F
with open("run.pickle", "wb") as file:
    pickle.dump(F, file)
np.savetxt("run.txt", F)
np.savez("objects.npz", found=np.array([{"f": row} for row in F]), bounds=decoy)
np.savez("text.npz", found=F, note=np.array(["a run"]))
scipy.io.savemat("v4.mat", {"F": F}, format="4")
scipy.io.savemat("complex.mat", {"found": F + 1j, "bounds": decoy})

optuna.logging.set_verbosity(optuna.logging.ERROR)
study = optuna.create_study(storage="sqlite:///study.db", directions=["minimize"] * 2)
study.add_trials([optuna.trial.create_trial(values=list(row)) for row in F])

book = openpyxl.Workbook()
book.active.append(["mass", "time", "cost"])
for k, row in enumerate(F.tolist(), 2):
    book.active.append([*row, f"=A{k}*B{k}"])
book.save("formula.xlsx")

rep = np.array([(np.ones((1, 3)), row[:, None]) for row in F], dtype=[("Position", "O"), ("Cost", "O")])
scipy.io.savemat("structs.mat", {"rep": rep[:, None], "limits": decoy})


# No Python library writes MATLAB's objects, so this lays them out as MATLAB does.
def element(kind, data):
    return struct.pack("<II", kind, len(data)) + data + bytes(-len(data) % 8)


def words(*values):
    return struct.pack(f"<{len(values)}I", *values)


def matrix(kind, shape, *parts, name=b""):
    return element(14, element(6, words(kind, 0)) + element(5, words(*shape)) + element(1, name) + b"".join(parts))


def doubles(values):
    return matrix(6, [1, len(values)], element(9, np.array(values, dtype="<f8").tobytes()))


def an_object(kind, content):
    return element(14, element(6, words(17, 0)) + element(1, b"") + element(1, b"MCOS") + element(1, kind) + content)


def a_struct(field, value, name=b""):
    return matrix(2, [1, 1], element(5, words(8)), element(1, field.ljust(8, b"\0")), value, name=name)


def platemo(file, objectives_name):
    points, constraints = [[0, 0], *F.tolist()], [3, 0, -1, 0, 0]
    names = (objectives_name + b"\0con\0SOLUTION\0").ljust(24, b"\0")
    objects = bytes(24) + b"".join(words(1, 0, 0, 0, k + 1, k + 1) for k in range(5))
    properties = bytes(8) + b"".join(words(2, 1, 1, 2 * k, 2, 1, 2 * k + 1, 0) for k in range(5))
    ends = np.cumsum([64, 32, 0, len(objects), len(properties), 0, 0, 0]).tolist()
    catalogue = words(4, 3, *ends) + names + bytes(16) + words(0, 3, 0, 0) + objects + properties
    values = [doubles(one) for point, constraint in zip(points, constraints) for one in (point, [constraint])]
    cells = [matrix(9, [len(catalogue), 1], element(2, catalogue)), element(14, b""), *values]
    store = b"\0\1IM\0\0\0\0" + a_struct(b"MCOS", an_object(b"FileWrapper__", matrix(1, [len(cells), 1], *cells)))

    def population(*ids):
        reference = words(0xDD000000, 2, 1, len(ids), *ids, 1)
        return an_object(b"SOLUTION", matrix(13, [len(reference) // 4, 1], element(6, reference)))

    result = matrix(1, [2, 2], doubles([3]), doubles([6]), population(1, 2, 3), population(2, 3, 4, 5), name=b"result")
    with open(file, "wb") as out:
        out.write(b"MATLAB 5.0 MAT-file".ljust(124) + b"\0\1IM" + result)
        out.write(a_struct(b"runtime", doubles([1.5]), b"metric") + matrix(9, [1, len(store)], element(2, store)))


platemo("platemo.mat", b"obj")
platemo("platemo-other.mat", b"own")
