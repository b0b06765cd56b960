"""Stops a statement of a script that runs for too long."""

from __future__ import annotations

import _thread
import contextlib
import signal
import sys
import threading
from typing import Iterator

# Code with a bare `except` may swallow the first few.
REPEAT_SECONDS = 0.05


class TooSlow(KeyboardInterrupt):
    pass


@contextlib.contextmanager
def time_limit(seconds: float | None) -> Iterator[None]:
    if seconds is None:
        yield
        return
    done, main = threading.Event(), threading.get_ident()

    def stop(*_: object) -> None:
        if not done.is_set():
            raise TooSlow("we stopped it, because it ran for too long")

    def watch() -> None:
        wait = seconds
        while not done.wait(wait):
            wait = REPEAT_SECONDS
            if sys.platform == "win32":
                _thread.interrupt_main()
            else:
                signal.pthread_kill(main, signal.SIGINT)

    before = signal.signal(signal.SIGINT, stop)
    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        done.set()
        watcher.join()
        signal.signal(signal.SIGINT, before)
