"""Solutions as the JSON of a recording."""

from __future__ import annotations

import json
import sys
from array import array
from binascii import b2a_base64
from itertools import chain
from typing import Any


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
