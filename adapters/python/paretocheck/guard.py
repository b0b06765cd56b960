"""The host's side of write_guard.py."""

from __future__ import annotations

import contextlib
import os
import sys
from importlib.machinery import PathFinder
from types import SimpleNamespace
from typing import Any, Iterator, Sequence

from .sources import read_source
from .statements import does_work, statements_in

# Without hooks, there is no more protection to ask for.
GUARD: Any = getattr(sys, "paretocheck_guard", None) or SimpleNamespace(is_full=True, refusals=[], changes=0)


class NeedsProtection(BaseException):
    """A script is about to run. The harness starts this process again, with all the protection that it has."""


def require_protection() -> None:
    if not GUARD.is_full:
        raise NeedsProtection


def is_installed(file: str) -> bool:
    return "-packages" in file or file.startswith(os.path.dirname(os.__file__))


def is_in_project(top: str) -> bool:
    """Whether this top-level module is the user's own. Looking for it runs nothing."""
    spec = None if top in sys.builtin_module_names else PathFinder.find_spec(top)
    places = [spec.origin or "", *(spec.submodule_search_locations or [])] if spec else []
    return any(place and not is_installed(place) for place in places)


class ScriptFinder:
    """Finds no module itself. It only notices when one of the user's own is a script."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: Any = None) -> None:
        file = getattr(PathFinder.find_spec(name, path, target), "origin", None) or ""
        if file.endswith(".py") and not is_installed(file) and name.split(".")[0] != "paretocheck":
            with contextlib.suppress(SyntaxError, ValueError, OSError):
                if does_work(statements_in(read_source(file).text, file)):
                    require_protection()


@contextlib.contextmanager
def loading() -> Iterator[None]:
    """Code that looked tidy, and yet tries to change something at import, is a script too."""
    finders: list[Any] = [] if GUARD.is_full else [ScriptFinder()]
    sys.meta_path[:0] = finders
    GUARD.is_loading = True
    try:
        yield
    finally:
        GUARD.is_loading = False
        sys.meta_path[:] = [finder for finder in sys.meta_path if finder not in finders]
        if GUARD.refusals:
            require_protection()
