"""Loads one definition of a script or a notebook. Each statement that can affect it runs, in order."""

from __future__ import annotations

import ast
import builtins
import contextlib
import inspect
import linecache
import os
import re
import sys
import time
from types import ModuleType
from typing import Any

from .guard import GUARD, is_in_project, require_protection
from .needs import PROJECT, Needs
from .patience import TooSlow, time_limit
from .protocol import Misuse, Unavailable
from .sources import NOTEBOOK, read_source
from .statements import ANY_NAME, Statement, does_work, statements_in

# These show which containers the code is written for.
CONTAINER_LIBRARIES = ("np", "pd")
SOLUTION_WORDS = re.compile(r"dominat|^ClassDef\(name='\w*(?:solution|individual|candidate|particle|chromosome)", re.I)
LIGHT_MODULES = re.compile(r"(?:import|from) (?:dataclasses|typing|collections|math|functools|enum|abc)\b")
# A whole experiment may touch what the definition reads. These are the seconds that we wait for such statements.
FOR_A_CHANGE, FOR_ALL_DOUBTFUL, FOR_ONE_MORE = 10.0, 1.0, 0.1


class Builtins(dict):  # type: ignore[type-arg]
    """A name whose statement could not run is missed only by the line that uses it, which then says why."""

    def __init__(self) -> None:
        super().__init__(vars(builtins))
        self.failures: dict[str, str] = {}

    def __missing__(self, name: str) -> Any:
        reason = self.failures.get(name) or self.failures.get(ANY_NAME)
        raise Unavailable(reason) if reason else KeyError(name)


class Notebook:
    """What sources.py turns the magics of a notebook into."""

    def __init__(self, names: dict[str, Any]) -> None:
        self.names = names

    def fail(self, reason: str) -> None:
        raise NotImplementedError(reason)

    def write(self, path: str, mode: str, text: str) -> None:
        with open(path, mode, encoding="utf-8") as file:
            file.write(text)

    def run(self, path: str) -> None:
        path = path if os.path.exists(path) else f"{path}.py"
        exec(compile(read_source(path).text, path, "exec"), self.names)


class Script:
    def __init__(self, path: str) -> None:
        self.path = path
        try:
            self.source = read_source(path)
        except ValueError as error:
            raise Misuse(f"{path} could not be read: {error}.") from error
        self.lines = self.source.text.split("\n")
        self.statements = statements_in(self.source.text, path)
        self.does_work = does_work(self.statements)
        self.builtins = Builtins()
        self.tried: set[Statement] = set()
        self.failures: dict[Statement, str] = {}
        # Those that changed a file or started a program.
        self.writing: set[Statement] = set()
        self.seconds_left = FOR_ALL_DOUBTFUL

    def defined(self, kind: type | tuple[type, ...]) -> list[str]:
        return list(dict.fromkeys(min(one.binds) for one in self.statements if isinstance(one.node, kind)))

    def may_bind(self, name: str) -> bool:
        return any(one.binds & {name, ANY_NAME} for one in self.statements)

    def needs_main_guard(self, name: str) -> bool:
        has_guard = any(one.is_main and one.binds for one in self.statements)
        return has_guard and any(one.is_main for one in Needs(self.statements, name, is_in_project).essential)

    def load(self, module_name: str, name: str) -> ModuleType:
        needs = self.needs = Needs(self.statements, name, is_in_project)
        if self.does_work or any(one.does_work for one in needs.essential):
            require_protection()
        module = sys.modules[module_name] = ModuleType(module_name)
        module.__file__, module.__package__ = self.path, module_name.rpartition(".")[0]
        self.names = vars(module)
        self.names["__builtins__"] = self.builtins
        self.builtins.update({NOTEBOOK: Notebook(self.names), "display": print})
        # Tracebacks and docstrings are then of the code, and not of a notebook's JSON.
        linecache.cache[self.path] = (len(self.source.text), None, self.source.text.splitlines(True), self.path)
        self.doubtful = needs.doubtful()
        wanted = needs.essential | self.doubtful
        hints = needs.of([*CONTAINER_LIBRARIES, *self.classes_beside(wanted)])
        for statement in self.statements:
            if statement in wanted or (statement in hints and (GUARD.is_full or not statement.does_work)):
                self.run(statement)
        if name not in self.names:
            with contextlib.suppress(KeyError):
                self.builtins[name]
        return module

    def classes_beside(self, wanted: set[Statement]) -> list[str]:
        """Any class may be its kind of solution. One that is likely to be is worth some work."""

        def is_cheap(one: Statement) -> bool:
            return bool(LIGHT_MODULES.match(self.lines[one.node.lineno - 1])) if one.is_import else not one.does_work

        mentioned = {word for one in wanted for word in re.findall(r"\w+", ast.dump(one.node))}
        return [
            node.name
            for node in (one.node for one in self.statements)
            if isinstance(node, ast.ClassDef)
            if node.name in mentioned
            or SOLUTION_WORDS.search(ast.dump(node))
            or all(one in wanted or is_cheap(one) for one in self.needs.of([node.name]))
        ]

    def patience_for(self, statement: Statement) -> float | None:
        if statement.is_import or statement.is_definition or not statement.does_work:
            return None
        if statement in self.needs.essential:
            return None if isinstance(statement.node, ast.Assign) else FOR_A_CHANGE
        return max(self.seconds_left, FOR_ONE_MORE)

    def run(self, statement: Statement) -> None:
        self.tried.add(statement)
        functions = {name: self.names[name] for name in statement.binds if callable(self.names.get(name))}
        changes, patience, start = GUARD.changes, self.patience_for(statement), time.monotonic()
        Unavailable.raised.clear()
        reason = self.failure_of(statement, patience)
        if patience and statement not in self.needs.essential:
            self.seconds_left -= time.monotonic() - start
        if GUARD.changes > changes and not (statement.is_import and self.is_library(statement)):
            self.writing.add(statement)
        # As in `front = front(points)`.
        self.names.update({name: old for name, old in functions.items() if not callable(self.names.get(name))})
        if reason:
            self.failures[statement] = reason
            for name in self.needs.spoilt_by(statement):
                self.names.pop(name, None)
                self.builtins.failures[name] = reason

    def is_library(self, statement: Statement) -> bool:
        return not any(self.needs.homes.get(name) == PROJECT for name in statement.binds)

    def failure_of(self, statement: Statement, patience: float | None) -> str | None:
        refusals, said = len(GUARD.refusals), None
        try:
            with time_limit(patience):
                awaitable = eval(statement.code, self.names)
                if inspect.iscoroutine(awaitable):
                    __import__("asyncio").run(awaitable)
        except (Exception, SystemExit, TooSlow) as error:
            is_ours = isinstance(error, (TooSlow, NotImplementedError))
            said = str(error) if is_ours else f"{type(error).__name__}: {error}".split("\n")[0]
        # These count even where the code catches them. Many libraries expect a refusal at import.
        if len(GUARD.refusals) > refusals and (said or not statement.is_import):
            said = f"paretocheck does not let code {GUARD.refusals[refusals]}"
            require_protection()
        del GUARD.refusals[refusals:]
        if Unavailable.raised:
            return Unavailable.raised[0]
        place = self.source.place_of(statement.node.lineno)
        return said and f"{place} of {os.path.basename(self.path)} could not run: {said}"

    def notes(self) -> list[str]:
        reasons = [why for one, why in self.failures.items() if one in self.needs.essential or one in self.doubtful]
        return list(dict.fromkeys(reasons))

    def for_scripts(self) -> dict[str, Any]:
        """How a script for a bug report can do the same, with no protection."""
        ran = [one for one in self.statements if one in self.tried - self.writing and one not in self.failures]
        unwanted = [one for one in self.statements if one.is_import and not self.is_library(one) and one not in ran]
        return {
            "statements": [self.start_of(one, ran) for one in ran if not one.is_import and not one.is_definition],
            "unwanted": [self.start_of(one, unwanted) for one in unwanted],
            "writesAtImport": bool(self.writing & self.needs.essential),
        }

    def start_of(self, statement: Statement, alike: list[Statement]) -> str:
        """Enough of its text to tell it from the others. It is short, so that it still fits after a fix."""

        def text_of(one: Statement) -> str:
            rest = "\n".join(self.lines[one.node.lineno - 1 : one.node.end_lineno])
            return rest.encode()[one.node.col_offset :].decode()

        text = text_of(statement)
        others = [text_of(one) for one in self.statements if one not in alike]
        starts = (text[: match.end()] for match in re.finditer(r"=|.$", text, re.M))
        return next((start for start in starts if not any(other.startswith(start) for other in others)), text)
