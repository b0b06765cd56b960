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
from typing import Any, Callable, Iterable, List, Optional, Tuple

Point = Tuple[float, ...]
# Takes the samples of a step; gives the members, and the epsilon in force if the archive adapts it.
Stepper = Callable[[List[List[float]]], Tuple[Iterable[Any], Optional[Any]]]

# Above this many members, sending what changed is cheaper than printing them all.
LONGEST_FULL_REPLY = 12


class Misuse(Exception):
    """What was named is not an archive. That is the caller's slip, not a finding."""


class Unavailable(Exception):
    """A library is missing; the message says how to get it."""


@dataclass
class Config:
    objectives: int
    sense: list[str]
    epsilon: list[float] | None
    epsilon_kind: str | None
    capacity: int | None
    seed: int


@dataclass
class Definition:
    start: Callable[[Config], Stepper]
    hello: dict[str, Any] = field(default_factory=dict)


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


def spell(value: Any) -> Any:
    """Values that JSON has no number for travel as strings."""
    if isinstance(value, float) and not math.isfinite(value):
        return "NaN" if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"
    if isinstance(value, dict):
        return {key: spell(item) for key, item in value.items()}
    return [spell(item) for item in value] if isinstance(value, (list, tuple)) else value


class Session:
    def __init__(self, load: Callable[[], Definition]) -> None:
        self.load = load
        self.members: list[Point] = []

    def hello(self, _request: dict[str, Any]) -> dict[str, Any]:
        self.definition = self.load()
        return {"protocol": 1, **self.definition.hello}

    def reset(self, request: dict[str, Any]) -> dict[str, Any]:
        epsilon = request.get("epsilon")
        seed = request["seed"]
        random.seed(seed)
        if "numpy" in sys.modules:
            sys.modules["numpy"].random.seed(seed % 2**32)
        values = [float(value) for value in epsilon["values"]] if epsilon else None
        kind = epsilon["kind"] if epsilon else None
        self.members = []
        self.step = self.definition.start(
            Config(request["objectives"], request["sense"], values, kind, request.get("capacity"), seed)
        )
        return {"ok": True}

    def add(self, request: dict[str, Any]) -> dict[str, Any]:
        listed, epsilon = self.step([list(map(float, point)) for point in request["points"]])
        listed = list(listed)
        try:
            members = [tuple(map(float, member)) for member in listed]
        except (TypeError, ValueError) as error:
            raise Misuse(f"Each member must be a sequence of objective values: {error}") from error
        reply = self.compared(members)
        self.members = members
        if epsilon is not None:
            reply["epsilon"] = [float(value) for value in epsilon] if hasattr(epsilon, "__iter__") else float(epsilon)
        return reply

    def compared(self, members: list[Point]) -> dict[str, Any]:
        if len(members) <= LONGEST_FULL_REPLY:
            return {"archive": members}
        if members[: len(self.members)] == self.members:
            return {"added": members[len(self.members) :], "removed": []}
        now, before = Counter(members), Counter(self.members)
        changed = [point for point, _ in now.items() ^ before.items()]
        return {
            "added": [p for p in dict.fromkeys(changed) for _ in range(now[p] - before[p])],
            "removed": [p for p in dict.fromkeys(changed) for _ in range(before[p] - now[p])],
        }


def run(load: Callable[[], Definition]) -> None:
    # The protocol gets private copies of both ends, so not even a C extension's prints or reads can reach it.
    requests = os.fdopen(os.dup(0), encoding="utf-8")
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    faulthandler.enable()

    session = Session(load)
    operations = {"hello": session.hello, "reset": session.reset, "add": session.add}
    decode = json.JSONDecoder().raw_decode
    encode = json.JSONEncoder(allow_nan=False, check_circular=False, separators=(",", ":"), default=list).encode
    for line in requests:
        request = decode(line)[0]
        try:
            reply = operations[request["op"]](request)
        except (Misuse, Unavailable) as error:
            reply = {"error": str(error), "usage": isinstance(error, Misuse)}
        except Exception as error:
            reply = {"error": describe(error)}
        try:
            text = encode(reply)
        except ValueError:
            text = encode(spell(reply))
        replies.write(text.encode() + b"\n")
        replies.flush()
