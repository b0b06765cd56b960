"""`paretocheck check` on a recording, as an object. Every adapter imports this, so most imports are late."""

from __future__ import annotations

import json
import os
import re
from typing import Any, NamedTuple

from .testing import flags

USAGE_ERROR = 2


class Hypervolume(NamedTuple):
    """In the units of the objectives. `error` is None unless the figures are estimates."""

    reference: list[float]
    kept: float
    evaluated: float
    error: float | None = None

    @property
    def lost_share(self) -> float:
        return max(0.0, 1 - self.kept / self.evaluated) if self.evaluated > 0 else 0.0


def value_of(cell: str) -> Any:
    """Flags and nested variables, such as a permutation, are written as JSON."""
    for parse in (float, json.loads):
        try:
            return parse(cell)
        except ValueError:
            continue
    return cell or None


def matrix(rows: list[list[Any]], columns: int) -> Any:
    try:
        import numpy
    except ImportError:
        return rows
    is_numeric = all(isinstance(value, (bool, float)) for row in rows for value in row)
    table = numpy.empty((len(rows), columns), dtype=float if is_numeric else object)
    # Cell by cell, or numpy would unpack the nested ones.
    for k, row in enumerate(rows):
        for column, value in enumerate(row):
            table[k, column] = value
    return table


class CheckedRun:
    """`front` is the Pareto front of everything evaluated, and `variables` has a row for each of its points.

    `result` is the whole JSON result. In a notebook, the object shows itself as the report page.
    """

    def __init__(self, result: dict[str, Any], table: list[list[str]], page: str) -> None:
        self.result = result
        self.verdict: str = result["verdict"]
        self.hypervolume = Hypervolume(**result["hypervolume"]) if "hypervolume" in result else None
        self._page = page
        objectives = result["config"]["objectives"]
        header, *rows = table or [[]]
        own = [k for k, name in enumerate(header) if k >= objectives and name != "violation"]
        self.variable_names = [re.sub(r"^variables\.", "", header[k]) for k in own]
        self.front = matrix([[float(cell) for cell in row[:objectives]] for row in rows], objectives)
        self.variables = matrix([[value_of(row[k]) for k in own] for row in rows], len(own))

    def __repr__(self) -> str:
        volume = self.hypervolume
        figures = f"kept {volume.kept:.4g} of the hypervolume {volume.evaluated:.4g}" if volume else "has no front"
        return f"<{self.result['archive']['name']} {figures}; it evaluated {len(self.front)} Pareto points>"

    def _repr_html_(self) -> str:
        import html

        settings = 'sandbox="allow-scripts allow-downloads" style="width:100%;height:48rem;border:0"'
        return f'<iframe title="paretocheck" {settings} srcdoc="{html.escape(self._page)}"></iframe>'


def check(path: str | os.PathLike[str], **options: Any) -> CheckedRun:
    """Judges a recording. Raises ValueError if it cannot be read. A violated claim is only the verdict "fail".

    The options are those of `paretocheck check` in snake case, such as `reference=(1.1, 1.1)`, `capacity=40` or
    `claim="no-deterioration"`. The report files are kept only if `out` names a folder.
    """
    import csv
    import subprocess
    import tempfile

    from .launcher import command, environment

    name = os.fsdecode(path)
    if not os.path.isfile(name):
        raise FileNotFoundError(f"{name}: there is no such file.")
    with tempfile.TemporaryDirectory(prefix="paretocheck-") as folder:
        own = {"out": folder, "write_front": os.path.join(folder, "front.csv"), "claim": options.pop("claims", None)}
        given = {**own, **{key: value for key, value in options.items() if value is not None}, "json": True}
        ran = subprocess.run(
            command(["check", *flags(given), "--", name]),
            env=environment(),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
        if ran.returncode == USAGE_ERROR or not ran.stdout:
            raise ValueError(re.sub(r"^(paretocheck|error): ", "", ran.stderr.strip()))
        with open(given["write_front"], encoding="utf-8", newline="") as front:
            table = [row for row in csv.reader(front) if row]
        pages = [os.path.join(given["out"], start + "report.html") for start in ("paretocheck-", "")]
        with open(next(page for page in pages if os.path.exists(page)), encoding="utf-8") as page:
            return CheckedRun(json.loads(ran.stdout), table, page.read())
