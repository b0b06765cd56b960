"""Calls code as a recipe from the harness says. All the reasoning is on the other side."""

from __future__ import annotations

import importlib
import random
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import zip_longest
from types import SimpleNamespace
from typing import Any, Callable, Dict

from .outline import Target, methods_of
from .showing import Shower, pick

Form = Dict[str, Any]


@dataclass
class Sample:
    vector: list[float]
    infeasibility: float
    payload: int


class Solution:
    """A sample as an object."""


class Record(Dict[str, Any]):
    """A sample as a dictionary."""


def noting(missing: list[list[str]], path: list[str], record: bool) -> Any:
    """Like a Solution or a Record, but it notes what is asked of it in vain."""

    def refuse(_self: Any, name: Any) -> Any:
        if isinstance(name, str) and not name.startswith("__"):
            missing.append([*path, name])
        raise KeyError(name) if record else AttributeError(f"'Solution' object has no attribute '{name}'")

    def get(self: Any, name: Any, default: Any = None) -> Any:
        try:
            return self[name]
        except KeyError:
            return default

    if record:
        return type("dict", (Record,), {"__missing__": refuse, "get": get})()
    return type("Solution", (Solution,), {"__getattr__": refuse})()


def contain(container: str, items: list[Any], samples: list[Sample]) -> Any:
    if container in ("list", "tuple", "set"):
        return {"list": list, "tuple": tuple, "set": set}[container](items)
    if container == "mapping":
        return {sample.payload: item for sample, item in zip(samples, items)}
    if container == "array":
        return importlib.import_module("numpy").array(items)
    if container == "tensor":
        torch = importlib.import_module("torch")
        return torch.tensor(items, dtype=torch.float64)
    names = None if isinstance(items[0], dict) else [f"f{i + 1}" for i in range(len(items[0]))]
    return importlib.import_module("pandas").DataFrame(items, columns=names)


def dominates(a: Any, b: Any) -> bool:
    return all(x <= y for x, y in zip(a, b)) and any(x < y for x, y in zip(a, b))


@dataclass
class Cook:
    """Makes the arguments of one call."""

    target: Target
    config: Any
    samples: list[Sample]
    kept: Any
    # Where absent fields are noted, while a convention is being learned.
    missing: list[list[str]] | None = None
    made: list[Any] = field(default_factory=list)

    def invoke(self, callee: Any, call: Form, sample: Sample) -> Any:
        arguments = [self.build(form, sample, []) for form in call["arguments"]]
        keywords = {name: self.build(form, sample, []) for name, form in call.get("keywords", {}).items()}
        self.made = [*arguments, *keywords.values()]
        return callee(*arguments, **keywords)

    def build(self, form: Form, sample: Sample, path: list[str]) -> Any:
        kind = form["is"]
        if kind == "vector":
            return contain(form["as"], list(sample.vector), [])
        if kind == "each":
            return contain(form["as"], [self.build(form["of"], one, path) for one in self.samples], self.samples)
        if kind == "columns":
            return contain(form["as"], [list(column) for column in zip(*(one.vector for one in self.samples))], [])
        if kind == "group":
            return contain(form["as"], [self.build(item, sample, path) for item in form["items"]], [])
        if kind in ("object", "record", "instance"):
            return self.holder(form, sample, path)
        return ATOMS[kind](self, form, sample)

    def holder(self, form: Form, sample: Sample, path: list[str]) -> Any:
        record = form["is"] == "record"
        if form["is"] == "instance":
            holder = self.invoke(self.target.classes[form["of"]], form["made"], sample)
        elif self.missing is not None:
            holder = noting(self.missing, path, record)
        else:
            holder = {} if record else Solution()
        for name, inner in form["fields"].items():
            value = self.build(inner, sample, [*path, name])
            if record:
                holder[name] = value
            else:
                setattr(holder, name, value)
        return holder


class DominatesMethod:
    def __init__(self, vector: list[float]) -> None:
        self.vector = vector

    def __call__(self, other: Any) -> bool:
        theirs = next(value for value in vars(other).values() if isinstance(value, DominatesMethod))
        return dominates(self.vector, theirs.vector)


ATOMS: dict[str, Callable[[Cook, Form, Sample], Any]] = {
    "constant": lambda cook, form, sample: copy_of(form["value"]),
    "objective": lambda cook, form, sample: sample.vector[form["index"]],
    "payload": lambda cook, form, sample: sample.payload,
    "payload as text": lambda cook, form, sample: str(sample.payload),
    "infeasibility": lambda cook, form, sample: sample.infeasibility,
    "feasibility": lambda cook, form, sample: sample.infeasibility == 0,
    "size": lambda cook, form, sample: min(cook.config.capacity or len(cook.samples), len(cook.samples)),
    "count": lambda cook, form, sample: len(cook.samples),
    "kept": lambda cook, form, sample: cook.kept,
    "config": lambda cook, form, sample: cook.config,
    "random": lambda cook, form, sample: random.Random(cook.config.seed),
    "numpy random": lambda cook, form, sample: importlib.import_module("numpy.random").default_rng(cook.config.seed),
    "identity": lambda cook, form, sample: lambda value: value,
    "dominance": lambda cook, form, sample: dominates,
    "dominates method": lambda cook, form, sample: DominatesMethod(sample.vector),
    "nothing": lambda cook, form, sample: None,
}


def copy_of(value: Any) -> Any:
    return list(value) if isinstance(value, list) else value


def flat(value: Any) -> Any:
    dimensions: int = getattr(value, "ndim", 1)
    return value if hasattr(value, "__iter__") and not isinstance(value, str) and dimensions > 0 else (value,)


class Cooking:
    """One case, run by a recipe."""

    def __init__(self, target: Target, recipe: Form, config: Any) -> None:
        self.target, self.recipe, self.config = target, recipe, config
        self.missing: list[list[str]] | None = [] if "explore" in recipe else None
        self.scope = SimpleNamespace(self=None, returned=None, arguments=[])
        self.kept: Any = []

    def offer(self, points: list[list[float]], first: int) -> None:
        objectives, recipe = self.config.objectives, self.recipe
        samples = [
            Sample(p[:objectives], p[objectives] if len(p) > objectives else 0.0, first + k)
            for k, p in enumerate(points)
        ]
        for group in [[sample] for sample in samples] if recipe.get("singly") else [samples]:
            self.call(Cook(self.target, self.config, group, self.kept, self.missing), group[0])

    def call(self, cook: Cook, sample: Sample) -> None:
        recipe, scope = self.recipe, self.scope
        if "make" in recipe and (scope.self is None or not recipe.get("holds")):
            scope.self = cook.invoke(self.target.value, recipe["make"], sample)
        if "call" in recipe:
            method = recipe["call"].get("method")
            returned = cook.invoke(getattr(scope.self, method) if method else self.target.value, recipe["call"], sample)
            scope.returned = list(returned) if isinstance(returned, Iterator) else returned
        scope.arguments = cook.made
        if recipe.get("holds") and "make" not in recipe:
            scope.self = self.kept = self.carried(scope.returned)

    def carried(self, returned: Any) -> Any:
        """A function of the archive returns the next one, alone or beside a flag, or changes it in place."""
        parts = returned if isinstance(returned, tuple) and len(returned) <= 3 else (returned,)
        return next(
            (part for part in parts if isinstance(part, (list, set)) or getattr(part, "ndim", 0) == 2), self.kept
        )

    def rows(self) -> list[Any]:
        sources = self.recipe["rows"]
        found = {tuple(source["at"]): pick(self.scope, source["at"]) for source in sources}
        found = {at: [] if items is None else list(items) for at, items in found.items()}
        columns = [found[tuple(source["at"])] for source in sources]
        columns = [
            [pick(item, s["value"]) for item in items] if s["value"] else items for s, items in zip(sources, columns)
        ]
        if len(columns) == 1 and columns[0] and flat(columns[0][0]) is columns[0][0]:
            return list(columns[0])
        return [[x for part in parts for x in flat(part)] for parts in zip_longest(*columns)]

    def answer(self) -> list[Any]:
        shower = Shower(self.recipe["only"])
        return [shower.show(pick(self.scope, path)) for path in self.recipe["show"]]

    def explored(self) -> dict[str, Any]:
        scope, show = self.scope, Shower().show
        getters = self.recipe["explore"] if "make" in self.recipe else None
        shown = {
            ".self": show(scope.self, getters),
            ".returned": show(scope.returned),
            ".arguments": show(scope.arguments),
        }
        return {"answer": shown, "methods": [] if "call" in self.recipe else methods_of(scope.self)}
