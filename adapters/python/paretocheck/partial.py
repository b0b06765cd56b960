"""Loads one definition of a script or a notebook, with what it needs and no more."""

from __future__ import annotations

import ast
import builtins
import contextlib
import linecache
import re
import sys
from types import ModuleType
from typing import Any

from .needs import DEFINITIONS, FLAGS, IMPORTS, Needs, bound_by, does_work
from .protocol import Misuse
from .sources import text_of

# `sys` brings changes to the import path. The others show which containers the code is written for.
ALWAYS_WANTED = ("sys", "np", "pd")
SOLUTION_WORDS = re.compile(r"dominat|^ClassDef\(name='\w*(?:solution|individual|candidate|particle|chromosome)", re.I)
LIGHT_MODULES = ("dataclasses", "typing", "collections", "math", "functools", "enum", "abc")


class Builtins(dict):  # type: ignore[type-arg]
    """A library that could not be imported is missed only by the line that uses it, and then says why."""

    def __init__(self) -> None:
        super().__init__(vars(builtins))
        self.failures: dict[str, ImportError] = {}

    def __missing__(self, name: str) -> Any:
        raise self.failures.get(name) or self.failures.get("*") or KeyError(name)


class Script:
    def __init__(self, path: str) -> None:
        self.path = path
        try:
            self.text = text_of(path)
        except ValueError as error:
            raise Misuse(f"{path} could not be read: {error}.") from error
        self.statements = ast.parse(self.text, path).body
        self.needs = Needs(self.statements)
        self.does_work = does_work(self.statements)
        self.defined = [one.name for one in self.statements if isinstance(one, DEFINITIONS)]
        self.builtins = Builtins()
        self.ran: list[ast.stmt] = []

    def load(self, module_name: str, name: str) -> ModuleType:
        module = sys.modules[module_name] = ModuleType(module_name)
        module.__file__, module.__package__ = self.path, module_name.rpartition(".")[0]
        vars(module)["__builtins__"] = self.builtins
        # Tracebacks and docstrings are then of the code, and not of a notebook's JSON.
        linecache.cache[self.path] = (len(self.text), None, self.text.splitlines(True), self.path)
        essential = self.needs.of(name)
        for statement in self.needs.of(name, *ALWAYS_WANTED):
            with contextlib.suppress(*([] if statement in essential else [Exception])):
                self.run([statement], module)
        # Any class may be its kind of solution. One that is likely to be is worth some work.
        mentioned = {word for one in self.ran for word in re.findall(r"\w+", ast.dump(one))}
        for statement in self.statements:
            if not isinstance(statement, ast.ClassDef):
                continue
            needed = self.needs.of(statement.name)
            is_likely = statement.name in mentioned or SOLUTION_WORDS.search(ast.dump(statement))
            if is_likely or all(one in self.ran or is_cheap(one) for one in needed):
                with contextlib.suppress(Exception):
                    self.run(needed, module)
        return module

    def run(self, statements: list[ast.stmt], module: ModuleType) -> None:
        for statement in statements:
            if statement in self.ran:
                continue
            self.ran.append(statement)
            try:
                exec(compile(ast.Module([statement], []), self.path, "exec", FLAGS, dont_inherit=True), vars(module))
            except ImportError as error:
                if not isinstance(statement, IMPORTS):
                    raise
                self.builtins.failures.update(dict.fromkeys(bound_by(statement), error))

    def further_statements(self) -> list[str]:
        """The first line of each statement that ran, and is no import and no definition."""
        lines = self.text.split("\n")
        return [lines[one.lineno - 1].strip() for one in self.ran if not isinstance(one, DEFINITIONS + IMPORTS)]


def is_cheap(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.ImportFrom):
        return statement.module in LIGHT_MODULES
    if isinstance(statement, ast.Import):
        return all(alias.name in LIGHT_MODULES for alias in statement.names)
    return not does_work([statement])
