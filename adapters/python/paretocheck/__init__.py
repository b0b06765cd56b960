"""The Python side of paretocheck's adapter protocol. It needs nothing but the standard library."""

from __future__ import annotations

from typing import Any

from .protocol import run
from .shapes import define

__all__ = ["serve"]


def serve(archive: Any, shape: str = "") -> None:
    """Answers the protocol on stdin and stdout, for a script that is run with --exec."""
    run(lambda: define(archive, shape))
