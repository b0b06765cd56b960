"""Runs the calling code that the harness wrote, and sends back what it asks for. The reasoning is on the other side."""

from __future__ import annotations

import sys
import traceback
from collections.abc import Iterator
from functools import lru_cache
from itertools import zip_longest
from types import CodeType, ModuleType
from typing import Any, Mapping

from .outline import methods_of, signature_of
from .protocol import CALLING_CODE, Listing, Reply, Request, describe, is_ours, is_refusal, is_setup
from .serialise import Serialiser, pick

# JSON writes 1.0 as 1.
FLOAT_VALUES = ("epsilon", "epsilons", "references")


def as_floats(value: Any) -> Any:
    return [as_floats(item) for item in value] if isinstance(value, list) else None if value is None else float(value)


@lru_cache(maxsize=256)
def compiled(text: str) -> CodeType:
    return compile(text, CALLING_CODE, "exec", dont_inherit=True)


def flat(value: Any) -> Any:
    dimensions: int = getattr(value, "ndim", 1)
    return value if hasattr(value, "__iter__") and not isinstance(value, str) and dimensions > 0 else (value,)


def rows_in(value: Any, sources: list[dict[str, Any]]) -> Any:
    """For each member, the values of its sources end to end."""
    found = {at: pick(value, at) for at in {tuple(source["at"]) for source in sources}}
    if len(sources) == 1 and not sources[0]["value"]:
        (rows,) = found.values()
        if getattr(rows, "ndim", 0) == 2 or (type(rows) is list and rows and type(rows[0]) in (list, tuple)):
            return rows
    lists = {at: [] if items is None else list(items) for at, items in found.items()}
    columns = [
        [pick(item, source["value"]) for item in items] if source["value"] else items
        for source in sources
        for items in [lists[tuple(source["at"])]]
    ]
    if len(columns) == 1 and (not columns[0] or columns[0][0] is None or flat(columns[0][0]) is columns[0][0]):
        return columns[0]
    return [[x for part in parts for x in flat(part)] for parts in zip_longest(*columns)]


def listed(value: Any) -> Any:
    return list(value) if isinstance(value, Iterator) else value


class Call:
    """One case."""

    def __init__(self, request: Request, names: Mapping[str, Any]) -> None:
        self.want: dict[str, Any] = request["want"]
        self.listing = Listing()
        # The fields that were asked for in vain, each as the way to it from a sample.
        self.missing: list[list[str]] = []
        # As a module, so that the subject can pickle the solutions that it is given.
        module = sys.modules["calling_code"] = ModuleType("calling_code")
        self.defined = vars(module)
        self.defined.update(
            {local: names[name] for local, name in request.get("names", {}).items()}, noting=self.noting
        )
        for name, value in request.get("values", {}).items():
            self.defined[name] = as_floats(value) if name in FLOAT_VALUES else value
        exec(compiled(request["setUp"]), self.defined)
        exec(compiled(request["call"]), self.defined)

    def started(self) -> Reply:
        if "inspect" not in self.want:
            return {}
        archive = self.defined["archive"]
        found = {name: getattr(archive, name, None) for name in self.want["inspect"]}
        attributes = [name for name in found if hasattr(archive, "__iter__" if name == "#items" else name)]
        methods = [signature_of(name, value) for name, value in found.items() if callable(value)]
        return {"methods": methods, "attributes": attributes}

    def add(self, points: list[list[float]]) -> Reply:
        if "explore" in self.want:
            return self.explore(points)
        value = self.defined["call"](points)
        try:
            return self.read(value)
        except (LookupError, AttributeError, TypeError) as error:
            # With a frame of the subject, it is a getter or a generator that has failed.
            if not all(is_ours(frame.filename) for frame in traceback.extract_tb(error.__traceback__)):
                raise
            return {"error": f"Its answer could not be read ({error!r}).\n  It was: {value!r:.300}", "unreadable": True}

    def read(self, value: Any) -> Reply:
        want = self.want
        if "rows" in want:
            return self.listing.reply(
                rows_in(value, want["rows"]), pick(value, want["epsilon"]) if "epsilon" in want else None
            )
        value, serialiser = listed(value), Serialiser(want["only"])
        return {"answer": [serialiser.serialise(pick(value, path)) for path in want["show"]]}

    def explore(self, points: list[list[float]]) -> Reply:
        """While a convention is being learned, an exception is an answer like any other."""
        try:
            archive, returned, given = self.defined["call"](points)
            returned = listed(returned)
            missing, serialise = list(self.missing), Serialiser().serialise
            answer = {
                ".self": serialise(archive, self.want["explore"]),
                ".returned": serialise(returned),
                ".arguments": serialise(given),
            }
            # Serialising an object asks things of it too.
            self.missing[:] = missing
            return {
                "answer": answer,
                "missing": missing,
                "methods": methods_of(archive) if self.want["methods"] else [],
            }
        except (Exception, SystemExit) as error:
            kind = {"setup": is_setup(error), "refused": is_refusal(error)}
            return {"answer": None, "thrown": describe(error), "missing": self.missing, **kind}

    def noting(self, fields: dict[str, Any], path: list[str], is_record: bool, kind: type = object) -> Any:
        """An object or a dictionary that notes what is asked of it in vain. No constructor is run."""

        def refuse(_holder: Any, name: Any) -> Any:
            if isinstance(name, str) and not name.startswith("__"):
                self.missing.append([*path, name])
            raise KeyError(name) if is_record else AttributeError(f"'Solution' object has no attribute '{name}'")

        def get(holder: Any, name: Any, default: Any = None) -> Any:
            try:
                return holder[name]
            except KeyError:
                return default

        if is_record:
            return type("dict", (dict,), {"__missing__": refuse, "get": get})(fields)
        name = "Solution" if kind is object else kind.__name__
        refusing: Any = type(name, (kind,), {"__getattr__": refuse})
        solution = refusing.__new__(refusing)
        for field, value in fields.items():
            setattr(solution, field, value)
        return solution
