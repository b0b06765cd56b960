"""Serialises any value as JSON, and finds a value again by the path that the harness read off that."""

from __future__ import annotations

import inspect
import re
from collections.abc import Iterable, Mapping
from enum import Enum
from itertools import islice
from typing import Any, Collection, Sequence

from .outline import signature

DEPTH = 6
# While a convention is being learned, nothing that matters is longer than this.
LONGEST_EXPLORED = 400
MOST_NAMED_KEYS = 30
PLAIN = {float, int, bool, str}


def pick(value: Any, path: Sequence[str | int]) -> Any:
    for step in path:
        if value is None:
            return None
        if isinstance(step, int):
            value = (value if hasattr(value, "__getitem__") else list(value))[step]
        elif step.startswith("."):
            value = getattr(value, step[1:])
        elif step.startswith("["):
            value = value[step[1:-1]]
        elif step.endswith("()"):
            value = getattr(value, step[:-2])()
        else:
            value = list(value.values() if step == "#values" else value)
    return value


def takes_nothing(method: Any) -> bool:
    try:
        signature(method).bind()
    except (TypeError, ValueError):
        return False
    return True


def steps_into(value: Any, getters: str | None) -> list[str]:
    if hasattr(value, "to_numpy"):
        return [".values", ".index"]
    kind = type(value)
    names = [*getattr(value, "__dict__", ())]
    # Properties, slots and the lists that a class shares among its instances.
    names += [name for name in dir(kind) if not name.startswith("_") and not callable(getattr(kind, name, None))]
    steps = [f".{name}" for name in dict.fromkeys(names) if not name.startswith("__")]
    if hasattr(kind, "__iter__") or (hasattr(kind, "__getitem__") and hasattr(kind, "__len__")):
        steps.append("#items")
    if getters:
        methods = [name for name in dir(kind) if re.search(getters, name, re.I) and callable(getattr(kind, name, None))]
        steps += [f"{name}()" for name in methods if takes_nothing(getattr(value, name))]
    return steps


class Serialiser:
    """With `only`: just those steps into objects, and whole lists. Without: all steps, and the start of lists."""

    def __init__(self, only: Collection[str | int] | None = None) -> None:
        self.only = None if only is None else [step for step in only if isinstance(step, str)]
        self.longest = LONGEST_EXPLORED if only is None else None
        self.within: list[int] = []

    def serialise(self, value: Any, getters: str | None = None) -> Any:
        if value is None or type(value) in PLAIN:
            return value
        # The usual answer: positions, flags or a point.
        if type(value) in (list, tuple) and len(self.within) < DEPTH and PLAIN.issuperset(map(type, value)):
            return list(value[: self.longest])
        if hasattr(value, "tolist") and (not hasattr(value, "to_numpy") or value.ndim == 1):
            value = value.tolist()
        if isinstance(value, (int, float)):
            return value if isinstance(value, bool) else float(value)
        if isinstance(value, Enum):
            return value.name
        if len(self.within) >= DEPTH or id(value) in self.within or callable(value) and inspect.isroutine(value):
            return None
        if inspect.isclass(value) or inspect.ismodule(value) or isinstance(value, (str, bytes)):
            return None
        self.within.append(id(value))
        try:
            return self.inside(value, getters)
        finally:
            self.within.pop()

    def each(self, values: Iterable[Any]) -> list[Any]:
        return [self.serialise(value) for value in islice(values, self.longest)]

    def inside(self, value: Any, getters: str | None) -> Any:
        if isinstance(value, Mapping):
            named = [key for key in islice(value, MOST_NAMED_KEYS) if isinstance(key, str)]
            shown = {f"[{key}]": self.serialise(value[key]) for key in named}
            return {"#keys": self.each(value), "#values": self.each(value.values()), **shown}
        plain = not getattr(value, "__dict__", None) and not getters
        if isinstance(value, Iterable) and plain and not hasattr(value, "to_numpy"):
            return self.each(value)
        shown = {}
        for step in steps_into(value, getters) if self.only is None else self.only:
            try:
                inner = pick(value, [step]) if step != "#items" else list(islice(value, self.longest))
            except Exception:
                continue
            shown[step] = self.serialise(inner)
        return shown
