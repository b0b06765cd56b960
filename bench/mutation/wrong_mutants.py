"""Writes the mutants of each subject that return answers and are wrong, and lists them as JSON.

A mutant is wrong if it answers differently from its subject where no tie can excuse that. paretocheck has no say in it.
Usage: wrong_mutants.py FOLDER choices|formulas
"""

from __future__ import annotations

import ast
import json
import random
import signal
import sys
import warnings
from pathlib import Path
from typing import Any

import numpy as np
from mutator import mutants_of

SUBJECTS = {
    "loop_filter": ("pareto_front", "filter"),
    "mask_filter": ("is_efficient", "filter"),
    "halving_filter": ("non_dominated", "filter"),
    "counting_sort": ("fast_non_dominated_sort", "sort"),
    "chain_sort": ("pareto_ranks", "sort"),
    "list_nsga2": ("nsga2_select", "selection"),
    "array_nsga2": ("survival", "selection"),
    "array_spea2": ("spea2_select", "selection"),
    "front_archive": ("ParetoArchive", "archive"),
    "box_archive": ("EpsilonArchive", "ε-archive"),
    "crowding_archive": ("CrowdingArchive", "bounded archive"),
    "grid_archive": ("GridArchive", "bounded archive"),
}
FORMULAS = {
    "flag_dominance": ("dominates", "dominance"),
    "counting_comparator": ("dominance_compare", "dominance"),
    "array_crowding": ("crowding_distance", "crowding"),
    "sweep_hypervolume": ("hypervolume_2d", "area"),
    "slicing_hypervolume": ("hypervolume", "volume"),
    "loop_igd_plus": ("igd_plus", "distance"),
    "array_epsilon": ("additive_epsilon", "distance"),
}
POOLS = 120
SECONDS_TO_ANSWER = 1.0
EPSILON = 1.5
Pool = list[list[float]]


def pools(with_ties: bool) -> list[tuple[Pool, int]]:
    """Each comes with a capacity, which leaves room for the ends of every objective."""
    source = random.Random(1)
    drawn = []
    for k in range(POOLS):
        objectives, size = 2 + k % 2, source.randint(8, 16)
        shares = [[source.random() for _ in range(objectives)] for _ in range(size)]
        depth = source.choice([0, 0.3, 2])
        pool = [[10 * x / sum(row) * (1 + depth * source.random()) for x in row] for row in shares]
        coarse = [[float(round(x / 2)) for x in point] for point in pool]
        drawn.append((coarse if with_ties and k % 4 < 2 else pool, source.randint(2 * objectives, size - 1)))
    return drawn


def front_of(pool: Pool) -> Pool:
    return [a for a in pool if not any(a != b and all(y <= x for x, y in zip(a, b)) for b in pool)]


def value_of(code: Any, kind: str, pool: Pool, form: Any) -> object:
    """Without what is free to differ: the answer on equal points, a constant factor in crowding, and rounding."""
    if kind == "dominance":
        answers = [code(a, b) for a, b in zip(pool, pool[1:]) if a != b]
        # A comparator may use any codes, as long as it uses them in the same places.
        return [answers.index(answer) for answer in answers] if "compare" in code.__name__ else answers
    if kind == "crowding":
        distances = code(form(front_of(pool)))
        return str(np.round(distances / abs(distances[np.isfinite(distances)]).max(initial=1e-9), 6))
    if kind == "distance":
        return round(code(form(pool[::2]), form(front_of(pool[1::2]))), 9)
    points = [point[:2] for point in pool] if kind == "area" else pool
    return round(code(points, [7.0 + k for k in range(len(points[0]))]), 9)


def answer_of(code: Any, kind: str, pool: Pool, capacity: int, takes_array: bool) -> object:
    """The answer, without what is free to differ: the order of points, their copies, and where ranks start."""
    given = np.array(pool) if takes_array else [list(point) for point in pool]
    if any(kind == formula for _, formula in FORMULAS.values()):
        return value_of(code, kind, [list(point) for point in pool], np.array if takes_array else list)
    if "archive" in kind:
        archive = code() if kind == "archive" else code(EPSILON if kind == "ε-archive" else capacity)
        for point in given:
            archive.add(point)
        return {tuple(member) for member in archive.members}
    if kind == "selection":
        return sorted(int(k) for k in code(given, capacity))
    answer = code(given)
    if kind == "filter":
        return {tuple(point) for point in (np.array(pool)[answer] if takes_array else answer)}
    return list(answer - answer.min()) if takes_array else [sorted(front) for front in answer if front]


def answers_of(text: str, name: str, kind: str) -> list[object] | None:
    """None if it raises an exception or hangs."""
    space: dict[str, Any] = {}
    signal.setitimer(signal.ITIMER_VIRTUAL, SECONDS_TO_ANSWER)
    try:
        exec(text, space)
        breaks_ties = kind in ("selection", "bounded archive", "crowding")
        return [answer_of(space[name], kind, pool, size, "numpy" in text) for pool, size in pools(not breaks_ties)]
    except Exception:
        return None
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def time_out(*_: object) -> None:
    raise TimeoutError


def main(folder: Path, subjects: dict[str, tuple[str, str]]) -> None:
    warnings.simplefilter("ignore")
    signal.signal(signal.SIGVTALRM, time_out)
    listed = []
    for subject, (name, kind) in subjects.items():
        path = Path(__file__).parent / "subjects" / f"{subject}.py"
        tree = ast.parse(path.read_text(encoding="utf-8"))
        original = ast.unparse(tree)
        right = answers_of(original, name, kind)
        mutants = []
        for k, text in enumerate(ast.unparse(mutant) for mutant in mutants_of(tree)):
            if answers_of(text, name, kind) in (None, right):
                continue
            file = folder / f"{subject}_{k}.py"
            file.write_text(text, encoding="utf-8")
            before, after = next(pair for pair in zip(original.split("\n"), text.split("\n")) if pair[0] != pair[1])
            mutants.append({"archive": f"{file}:{name}", "before": before.strip(), "after": after.strip()})
        listed.append({"subject": subject, "archive": f"{path}:{name}", "mutants": mutants})
    print(json.dumps(listed))


if __name__ == "__main__":
    main(Path(sys.argv[1]), FORMULAS if sys.argv[2] == "formulas" else SUBJECTS)
