"""paretocheck in Python: an assertion, a recorder, a check and an adapter. It needs only the standard library."""

from __future__ import annotations

from typing import Any

from .checking import check
from .protocol import run
from .recorder import Recorder
from .testing import assert_claims

__all__ = ["Recorder", "assert_claims", "check", "serve"]


def serve(archive: Any, shape: str = "") -> None:
    """Answers the protocol on stdin and stdout, for a script that is run with --exec."""
    from .serving import define

    run(lambda: define(archive, shape))
