"""Protocol 1: one JSON object a line in, one reply a line out."""

from __future__ import annotations

import dis
import faulthandler
import json
import math
import os
import sys
import traceback
from collections import Counter
from dataclasses import dataclass
from itertools import compress, count
from operator import ne
from typing import Any, Callable, ClassVar, Dict, Iterable, Protocol, Tuple

from .guard import GUARD, NeedsProtection
from .watcher import Watcher

Point = Tuple[float, ...]
Request = Dict[str, Any]
Reply = Dict[str, Any]

CALLING_CODE = "<calling code>"
HERE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
# Above this many members, sending what changed is cheaper than printing them all.
LONGEST_FULL_REPLY = 12


class Misuse(Exception):
    """What was named is not an archive. That is the caller's slip, not a finding."""


class Unavailable(Exception):
    """The code cannot run here, as when a library is missing. That is no finding either."""

    # Since the last request. One counts even where the code catches it.
    raised: ClassVar[list[str]] = []

    def __init__(self, message: str) -> None:
        super().__init__(message)
        self.raised.append(message)


class Case(Protocol):
    def started(self) -> Reply: ...

    def add(self, points: list[list[float]]) -> Reply: ...


@dataclass
class Subject:
    hello: Reply
    start: Callable[[Request], Case]
    # The lines that have not run, if that has changed.
    coverage: Callable[[], Reply] = dict


def is_ours(file: str) -> bool:
    return file.startswith((HERE, "<frozen", CALLING_CODE))


def describe(error: BaseException) -> str:
    """The exception first, then the frames that are not this package's."""
    frames = traceback.extract_tb(error.__traceback__)
    theirs = [frame for frame in frames if not is_ours(frame.filename)]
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


def is_refusal(error: BaseException) -> bool:
    """The subject raised it on purpose, and not numpy or Python on its behalf."""
    last = error.__traceback__
    while last and last.tb_next:
        last = last.tb_next
    if last is None:
        return False
    code, module = last.tb_frame.f_code, last.tb_frame.f_globals.get("__name__", "")
    # Compiled code has no frames of its own.
    if code.co_filename == CALLING_CODE:
        return isinstance(error, ValueError)
    is_raised = code.co_code[last.tb_lasti] == dis.opmap["RAISE_VARARGS"]
    return is_raised and module.split(".")[0] not in ("numpy", "pandas", "scipy", "torch", "paretocheck")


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


class Listing:
    """Turns the members after each step into a reply."""

    def __init__(self) -> None:
        # None after members that could not be compared.
        self.members: list[Point] | None = []

    def reply(self, listed: Iterable[Any], epsilon: Any) -> Reply:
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
        if members == self.members:
            return {"added": [], "removed": []}
        if self.members is None or len(members) <= LONGEST_FULL_REPLY:
            return {"archive": members}
        if members[: len(self.members)] == self.members:
            return {"added": members[len(self.members) :], "removed": []}
        # Most archives keep their order, so what changed lies between a common start and a common end.
        start = common_start(members, self.members)
        end = common_start(members[start:][::-1], self.members[start:][::-1])
        came, went = members[start : len(members) - end], self.members[start : len(self.members) - end]
        now, before = Counter(came), Counter(went)
        changed = dict.fromkeys(point for point, _ in now.items() ^ before.items())
        return {
            "added": [point for point in changed for _ in range(now[point] - before[point])],
            "removed": [point for point in changed for _ in range(before[point] - now[point])],
        }


class Session:
    def __init__(self, load: Callable[[], Subject]) -> None:
        self.load = load

    def hello(self, _request: Request) -> Reply:
        self.subject = self.load()
        return {"protocol": 1, "exact": True, **self.subject.hello}

    def reset(self, request: Request) -> Reply:
        self.case = self.subject.start(request)
        return {**self.coverage(request), **self.case.started()}

    def coverage(self, _request: Request) -> Reply:
        return {"ok": True, **self.subject.coverage()}

    def add(self, request: Request) -> Reply:
        return self.case.add([list(map(float, point)) for point in request["points"]])


def run(load: Callable[[], Subject]) -> None:
    # The protocol gets private copies of both ends, so not even a C extension's prints or reads can reach it.
    requests = os.fdopen(os.dup(0), encoding="utf-8")
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    faulthandler.enable()

    refusals: list[str] = GUARD.refusals
    session = Session(load)
    operations = {"hello": session.hello, "reset": session.reset, "add": session.add, "coverage": session.coverage}
    decode = json.JSONDecoder().raw_decode
    encode = json.JSONEncoder(allow_nan=False, check_circular=False, separators=(",", ":"), default=list).encode

    def send(text: str) -> None:
        replies.write(text.encode() + b"\n")
        replies.flush()

    watcher = Watcher(lambda notice: send(encode(notice)), is_ours)
    for line in requests:
        request = decode(line)[0]
        refusals.clear()
        Unavailable.raised.clear()
        watcher.request = request if request["op"] != "hello" else None
        try:
            reply = operations[request["op"]](request)
        except NeedsProtection:
            refusals.clear()
            reply = {"needsProtection": True, "error": "It runs a script."}
        except (Misuse, Unavailable) as error:
            reply = {"error": str(error), "usage": isinstance(error, Misuse), "setup": True}
        except Exception as error:
            reply = {"error": describe(error), "setup": is_setup(error), "refused": is_refusal(error)}
        # Whatever the code made of a refusal, it is not what it would have done. At import, many libraries expect one.
        if refusals and (request["op"] != "hello" or "error" in reply):
            reply = {"error": f"paretocheck does not let code {refusals[0]}", "setup": True}
        elif Unavailable.raised and request["op"] != "hello":
            reply = {"error": Unavailable.raised[0], "setup": True}
        try:
            text = encode(reply)
        except ValueError:
            text = encode(spell(reply))
        with watcher.lock:
            watcher.request = None
            send(text)
