"""Tells the harness where a long call is, and whether it is going round a loop. A thread looks at its stack."""

from __future__ import annotations

import ast
import linecache
import os
import re
import sys
import sysconfig
import threading
import time
from functools import lru_cache
from types import FrameType
from typing import Any, Callable, Iterator

LOOK_EVERY_SECONDS = 0.08
WAITS = re.compile(r"time|clock|sleep|wait|poll|perf_counter|monotonic|now$|is_alive", re.I)
LIBRARIES = tuple({sysconfig.get_path(name) for name in ("stdlib", "purelib", "platlib")})


def stack_of(thread: int) -> list[FrameType]:
    """The outermost frame first."""
    frames = []
    frame = sys._current_frames().get(thread)
    while frame:
        frames.append(frame)
        frame = frame.f_back
    return frames[::-1]


def names_in(node: ast.AST) -> Iterator[str]:
    for inner in ast.walk(node):
        yield getattr(inner, "id", None) or getattr(inner, "attr", "")


def may_be_endless(loop: ast.While | ast.For) -> bool:
    """A loop over a range ends, and so does one that waits for the clock, unless it has no way out."""
    if isinstance(loop, ast.For):
        return "range" not in names_in(loop.iter)
    has_exit = any(isinstance(inner, (ast.Break, ast.Return, ast.Raise)) for inner in ast.walk(loop))
    if isinstance(loop.test, ast.Constant) and not has_exit:
        return True
    return not any(WAITS.search(name) for name in names_in(loop))


@lru_cache(maxsize=None)
def open_loops(file: str) -> list[range]:
    """The lines of each loop that may be endless, outer loops before inner ones."""
    try:
        tree = ast.parse("".join(linecache.getlines(file)))
    except (SyntaxError, ValueError):
        return []
    loops = [node for node in ast.walk(tree) if isinstance(node, (ast.While, ast.For)) and may_be_endless(node)]
    return [range(loop.lineno, (loop.end_lineno or loop.lineno) + 1) for loop in loops]


def line_of(frame: FrameType) -> int:
    """A jump back to the top of a loop may have no line of its own."""
    if frame.f_lineno is not None:
        return frame.f_lineno
    before = [line for start, _, line in frame.f_code.co_lines() if line and start <= frame.f_lasti]
    return before[-1]


def loop_at(frame: FrameType) -> int | None:
    code, line = frame.f_code, line_of(frame)
    around = [loop.start for loop in open_loops(code.co_filename) if line in loop and loop.start >= code.co_firstlineno]
    return around[0] if around else None


def describe(frame: FrameType, line: int) -> str:
    file = frame.f_code.co_filename
    text = linecache.getline(file, line).strip()
    return f"{os.path.basename(file)}, line {line}, in {frame.f_code.co_name}" + (f": {text}" if text else "")


class Watcher:
    def __init__(self, send: Callable[[dict[str, Any]], None], is_ours: Callable[[str], bool]) -> None:
        # The request that is being answered. A notice is sent only while it is, under the lock.
        self.request: object = None
        self.lock = threading.Lock()
        self.send = send
        self.is_ours = is_ours
        self.watched = threading.get_ident()
        threading.Thread(target=self.watch, daemon=True).start()

    def watch(self) -> None:
        # The subject may replace time.sleep with one of its own.
        sleep = time.sleep
        request: object = None
        stack: list[FrameType] = []
        first: list[FrameType] = []
        while True:
            sleep(LOOK_EVERY_SECONDS)
            earlier, before = request, stack
            request = self.request
            stack = stack_of(self.watched) if request else []
            if request is not earlier:
                first = stack
                continue
            first = [frame for frame, same in zip(first, stack) if frame is same]
            lasting = [frame for frame, same in zip(before, stack) if frame is same]
            notice = self.notice(lasting, first)
            with self.lock:
                if notice and self.request is request:
                    self.send({"paretocheckBusy": notice})

    def notice(self, lasting: list[FrameType], throughout: list[FrameType]) -> dict[str, Any] | None:
        """`lasting` was there at the last two looks. An import or a compiler lasts, and is deeper than the loop."""
        theirs = [frame for frame in throughout if not self.is_ours(frame.f_code.co_filename)]
        if not theirs:
            return None
        own = [frame for frame in theirs if not frame.f_code.co_filename.startswith(LIBRARIES)] or theirs
        deepest = own[-1]
        loop = loop_at(deepest) if lasting[-1] is deepest else None
        if loop is None:
            return {"where": f"It was at {describe(deepest, line_of(deepest))}"}
        place = describe(deepest, loop)
        return {"where": f"It was going round the loop at {place}", "loop": place}
