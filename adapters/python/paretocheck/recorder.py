"""Writes a run to one file, a line for each generation, for `paretocheck check FILE`."""

from __future__ import annotations

import json
import os
import sys
import weakref
from array import array
from binascii import b2a_base64
from itertools import chain
from typing import Any, Iterable, Sequence

from .hooks import attach_to_platypus, platypus_senses, record_pymoo

FORMAT = 1


def packed(rows: Any) -> bytes:
    """A matrix as JSON, its doubles in base 64. Decimals, or json.dumps at all, would slow a fast optimiser."""
    if getattr(rows, "ndim", None) == 2 and hasattr(rows, "astype") and hasattr(rows, "tobytes"):
        columns, data = rows.shape[1], rows.astype("<f8", copy=False).tobytes()
    else:
        columns = len(rows[0]) if len(rows) else 0
        if any(len(row) != columns for row in rows):
            raise ValueError("The rows differ in length.")
        values = array("d", chain.from_iterable(rows))
        if sys.byteorder == "big":
            values.byteswap()
        data = values.tobytes()
    return b'{"columns":%d,"float64":"%b"}' % (columns, b2a_base64(data, newline=False))


def as_rows(given: Any) -> Any:
    rows = given.to_numpy() if hasattr(given, "to_numpy") else given
    return rows if hasattr(rows, "ndim") else list(rows)


def total_violation(constraints: Any) -> float:
    """One amount, or the values of several constraints, each met at 0 or less."""
    values = constraints if getattr(constraints, "ndim", hasattr(constraints, "__iter__")) else [constraints]
    return sum(max(0.0, float(value)) if value == value else float("inf") for value in values)


def batch(points: Any, violations: Any, variables: Any = None) -> bytes:
    rows = as_rows(points)
    try:
        parts = [b'{"objectives":', packed(rows)]
    except (TypeError, ValueError) as error:
        raise ValueError(f"Expected a row of objective values for each solution: {error}") from None
    if violations is not None:
        amounts = [[total_violation(one)] for one in same_length(violations, rows, "violations")]
        parts += [b',"violations":', packed(amounts)]
    if variables is not None:
        values = same_length(variables, rows, "variables")
        try:
            parts += [b',"variables":', packed(values)]
        except (TypeError, ValueError, OverflowError):
            parts += [b',"variables":', json.dumps(values, default=plain).encode()]
    return b"".join([*parts, b"}"])


def same_length(given: Any, rows: Any, name: str) -> Any:
    values = as_rows(given)
    if len(values) != len(rows):
        raise ValueError(f"There are {len(rows)} solutions, and {name} for {len(values)}.")
    return values


def plain(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else str(value)


class Recorder:
    """Call `evaluated` with whatever the optimiser evaluates, and `kept` with its population after each generation.

    `kept` writes a line at once, so nothing needs closing, and a killed run loses one generation at most.
    `sense` is "min" or "max", for all objectives or for each.
    """

    def __init__(self, path: str | os.PathLike[str], sense: str | Sequence[str] = "min") -> None:
        self._file = open(path, "wb")
        weakref.finalize(self, self._file.close)
        self._evaluated: list[bytes] = []
        self._start(sense)

    def evaluated(self, points: Any, violations: Any = None, variables: Any = None) -> None:
        """A row of objective values for each solution; for each perhaps its violation, or constraints that are met at
        0 or less; and perhaps its variables, which `--write-members` gives back."""
        self._evaluated.append(batch(points, violations, variables))

    def kept(self, points: Any, violations: Any = None) -> None:
        """Ends a generation. Without `violations`, each solution has the one that it was evaluated with."""
        line = b'{"evaluated":[%b],"kept":%b}\n' % (b",".join(self._evaluated), batch(points, violations))
        self._write(line)
        self._evaluated = []

    def pymoo(self, algorithm: Any) -> None:
        """The callback for pymoo: `minimize(problem, algorithm, callback=recorder.pymoo)`."""
        record_pymoo(self, algorithm)

    def platypus(self, algorithm: Any) -> None:
        """Call it once, before `algorithm.run`. The senses are then those of the problem."""
        self._start(platypus_senses(algorithm.problem))
        attach_to_platypus(self, algorithm)

    def _start(self, sense: str | Iterable[str]) -> None:
        senses = [str(one).lower()[:3] for one in ([sense] if isinstance(sense, str) else sense)]
        if not senses or not set(senses) <= {"min", "max"}:
            raise ValueError(f'sense must be "min" or "max", for all objectives or for each, and is {sense!r}.')
        self._file.seek(0)
        self._file.truncate()
        self._write(json.dumps({"paretocheck": "recording", "format": FORMAT, "sense": senses}).encode() + b"\n")

    def _write(self, line: bytes) -> None:
        self._file.write(line)
        self._file.flush()

    def __deepcopy__(self, _memo: Any) -> Recorder:
        """pymoo copies an algorithm, with its callback, before running it."""
        return self
