"""Protocol 1: one JSON object a line in, one reply a line out."""

from __future__ import annotations

import faulthandler
import json
import math
import os
import random
import sys
import traceback
from collections import Counter
from dataclasses import dataclass, field
from itertools import compress, count
from operator import ne
from typing import Any, Callable, Iterable, List, Optional, Tuple, Union

from .outline import Target
from .reach import Reach
from .recipe import Cooking
from .showing import Shower

Point = Tuple[float, ...]
# Takes the samples of a step; gives the members and any adapted epsilon in force. A sort gives Sorted.
Stepper = Callable[[List[List[float]]], Union[Tuple[Iterable[Any], Optional[Any]], "Sorted"]]

# Above this many members, sending what changed is cheaper than printing them all.
LONGEST_FULL_REPLY = 12


class Misuse(Exception):
    """What was named is not an archive. That is the caller's slip, not a finding."""


class Unavailable(Exception):
    """The code cannot run here, as when a library is missing. That is no finding either."""


@dataclass
class Config:
    objectives: int
    sense: list[str]
    epsilon: list[float] | None
    epsilon_kind: str | None
    capacity: int | None
    seed: int
    # Each sample then has one more value, its constraint violation.
    constraints: bool = False


@dataclass
class Sorted:
    """Ranks, lists of fronts or a mapping, as the sort returned it."""

    answer: Any


@dataclass
class Definition:
    # None for code that can only be called by a recipe.
    start: Callable[[Config], Stepper] | None
    hello: dict[str, Any] = field(default_factory=dict)
    target: Target | None = None
    reach: Reach | None = None


def describe(error: BaseException) -> str:
    """The exception first, then the frames that are not this package's."""
    here = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
    frames = traceback.extract_tb(error.__traceback__)
    theirs = [f for f in frames if not f.filename.startswith((here, "<frozen"))]
    summary = traceback.format_exception_only(type(error), error)
    lines = [
        summary[-1],
        "Traceback (most recent call last):\n",
        *traceback.format_list(theirs or frames[-1:]),
        *summary[:-1],
    ]
    return "".join(lines)


def is_setup(error: BaseException) -> bool:
    """A function may import a library only when it is called."""
    return isinstance(error, ImportError)


def spell(value: Any) -> Any:
    """Values that JSON has no number for travel as strings."""
    if isinstance(value, float) and not math.isfinite(value):
        return "NaN" if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"
    if isinstance(value, dict):
        return {key: spell(item) for key, item in value.items()}
    return [spell(item) for item in value] if isinstance(value, (list, tuple)) else value


def odd_member(member: Any) -> Any:
    """A member as it is, for the harness to judge: it may be None, or have None among its values."""
    try:
        return None if member is None else [None if value is None else float(value) for value in member]
    except (TypeError, ValueError) as error:
        raise Misuse(f"Each member must be a sequence of objective values: {error}") from error


def common_start(a: list[Point], b: list[Point]) -> int:
    return next(compress(count(), map(ne, a, b)), min(len(a), len(b)))


class Session:
    def __init__(self, load: Callable[[], Definition]) -> None:
        self.load = load
        # None after members that could not be compared.
        self.members: list[Point] | None = []
        self.cooking: Cooking | None = None

    def hello(self, _request: dict[str, Any]) -> dict[str, Any]:
        self.definition = self.load()
        return {"protocol": 1, "exact": True, **self.definition.hello}

    def reset(self, request: dict[str, Any]) -> dict[str, Any]:
        epsilon = request.get("epsilon")
        seed = request["seed"]
        random.seed(seed)
        if "numpy" in sys.modules:
            sys.modules["numpy"].random.seed(seed % 2**32)
        values = [float(value) for value in epsilon["values"]] if epsilon else None
        kind = epsilon["kind"] if epsilon else None
        self.members = []
        constraints = request.get("constraints", False)
        config = Config(
            request["objectives"], request["sense"], values, kind, request.get("capacity"), seed, constraints
        )
        start, target = self.definition.start, self.definition.target
        self.cooking = Cooking(target, request["recipe"], config) if target and "recipe" in request else None
        if self.cooking is None:
            if start is None:
                raise Misuse("It does not have add(point) and members().")
            self.step = start(config)
        return self.coverage(request)

    def coverage(self, _request: dict[str, Any]) -> dict[str, Any]:
        return {"ok": True, **(self.definition.reach.news() if self.definition.reach else {})}

    def add(self, request: dict[str, Any]) -> dict[str, Any]:
        points = [list(map(float, point)) for point in request["points"]]
        if self.cooking:
            return self.cook(self.cooking, points, request.get("first", 0))
        outcome = self.step(points)
        return {"ranks": Shower([]).show(outcome.answer)} if isinstance(outcome, Sorted) else self.listing(*outcome)

    def cook(self, cooking: Cooking, points: list[list[float]], first: int) -> dict[str, Any]:
        if cooking.missing is None:
            cooking.offer(points, first)
            return self.listing(cooking.rows(), None) if "rows" in cooking.recipe else {"answer": cooking.answer()}
        # While a convention is being learned, an exception is an answer like any other.
        try:
            cooking.offer(points, first)
            missing = list(cooking.missing)
            reply = {**cooking.explored(), "missing": missing}
            # Showing an object asks things of it too.
            cooking.missing[:] = missing
            return reply
        except (Exception, SystemExit) as error:
            return {"answer": None, "thrown": describe(error), "missing": cooking.missing, "setup": is_setup(error)}

    def listing(self, listed: Iterable[Any], epsilon: Any) -> dict[str, Any]:
        listed = listed.tolist() if getattr(listed, "ndim", 0) == 2 and hasattr(listed, "tolist") else list(listed)
        try:
            members: Any = list(map(tuple, listed))
            reply: dict[str, Any] = {
                key: [list(map(float, one)) for one in part] for key, part in self.compared(members).items()
            }
        except (TypeError, ValueError):
            members, reply = None, {"archive": [odd_member(member) for member in listed]}
        self.members = members
        if epsilon is not None:
            reply["epsilon"] = [float(value) for value in epsilon] if hasattr(epsilon, "__iter__") else float(epsilon)
        return reply

    def compared(self, members: list[Point]) -> dict[str, Any]:
        if self.members is None or len(members) <= LONGEST_FULL_REPLY:
            return {"archive": members}
        if members[: len(self.members)] == self.members:
            return {"added": members[len(self.members) :], "removed": []}
        # Most archives keep their order, so what changed lies between a common start and a common end.
        start = common_start(members, self.members)
        end = common_start(members[start:][::-1], self.members[start:][::-1])
        now, before = (
            Counter(members[start : len(members) - end]),
            Counter(self.members[start : len(self.members) - end]),
        )
        changed = dict.fromkeys(point for point, _ in now.items() ^ before.items())
        return {
            "added": [point for point in changed for _ in range(now[point] - before[point])],
            "removed": [point for point in changed for _ in range(before[point] - now[point])],
        }


def run(load: Callable[[], Definition]) -> None:
    # The protocol gets private copies of both ends, so not even a C extension's prints or reads can reach it.
    requests = os.fdopen(os.dup(0), encoding="utf-8")
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    faulthandler.enable()

    refusals: list[str] = getattr(sys, "paretocheck_refusals", [])
    session = Session(load)
    operations = {"hello": session.hello, "reset": session.reset, "add": session.add, "coverage": session.coverage}
    decode = json.JSONDecoder().raw_decode
    encode = json.JSONEncoder(allow_nan=False, check_circular=False, separators=(",", ":"), default=list).encode
    for line in requests:
        request = decode(line)[0]
        refusals.clear()
        try:
            reply = operations[request["op"]](request)
        except (Misuse, Unavailable) as error:
            reply = {"error": str(error), "usage": isinstance(error, Misuse), "setup": True}
        except Exception as error:
            reply = {"error": describe(error), "setup": is_setup(error)}
        # Whatever the code made of a refusal, it is not what it would have done. At import, many libraries expect one.
        if refusals and (request["op"] != "hello" or "error" in reply):
            reply = {"error": f"It tried to {refusals[0]}, which scan does not allow.", "setup": True}
        try:
            text = encode(reply)
        except ValueError:
            text = encode(spell(reply))
        replies.write(text.encode() + b"\n")
        replies.flush()
