"""Finds the lines of the subject's own module that no case has run.

A trace function would make every call several times dearer, and a sample of the cases would miss what only the largest
reach. So each block of statements gets a mark, which costs one store.
"""

from __future__ import annotations

import ast
import inspect
import os
import sys
from dataclasses import dataclass
from types import CodeType, FunctionType, ModuleType
from typing import Any, Iterator

MARKS = "_paretocheck_ran"
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)


@dataclass
class Block:
    first: int
    last: int
    function: str


class Marker:
    def __init__(self) -> None:
        self.blocks: list[Block] = []
        # The names that each function mentions.
        self.mentions: dict[str, set[str]] = {}

    def visit(self, node: ast.AST, function: str | None) -> None:
        if isinstance(node, FUNCTIONS):
            function = node.name
            # Its decorators and defaults ran at import, before there were any marks.
            inside = [inner for statement in node.body for inner in ast.walk(statement)]
            names = {getattr(inner, "id", None) or getattr(inner, "attr", "") for inner in inside}
            self.mentions.setdefault(function, set()).update(names)
        for child in ast.iter_child_nodes(node):
            self.visit(child, function)
        for part in ("body", "orelse", "finalbody"):
            statements = getattr(node, part, None)
            if function and isinstance(statements, list):
                setattr(node, part, list(self.marked(statements, function)))

    def marked(self, statements: list[ast.stmt], function: str) -> Iterator[ast.stmt]:
        open_block = None
        for statement in statements:
            if isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Constant):
                yield statement
                continue
            if open_block is None:
                open_block = Block(statement.lineno, statement.lineno, function)
                mark = ast.parse(f"{MARKS}[{len(self.blocks)}] = 1").body[0]
                self.blocks.append(open_block)
                for inner in ast.walk(mark):
                    ast.copy_location(inner, statement)
                yield mark
            yield statement
            open_block.last = statement.end_lineno or statement.lineno
            # A statement with a body may leave the function, so what follows it is a block of its own.
            if hasattr(statement, "body") or hasattr(statement, "cases"):
                open_block = None


def codes_in(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from codes_in(constant)


def functions_in(holder: Any, module: str) -> Iterator[FunctionType]:
    for value in list(vars(holder).values()):
        if inspect.isclass(value):
            if holder is not value and value.__module__ == module and isinstance(holder, ModuleType):
                yield from functions_in(value, module)
            continue
        inner = (
            value.fget
            if isinstance(value, property)
            else value.__func__
            if isinstance(value, (staticmethod, classmethod))
            else value
        )
        while isinstance(inner, FunctionType):
            yield inner
            inner = getattr(inner, "__wrapped__", None)


class Reach:
    def __init__(self, module: ModuleType, path: str) -> None:
        self.file = os.path.basename(path)
        self.marker = Marker()
        with open(path, "rb") as source:
            tree = ast.parse(source.read())
        self.marker.visit(tree, None)
        marked = {
            (code.co_name, code.co_firstlineno): code
            for code in codes_in(compile(tree, path, "exec", dont_inherit=True))
        }
        self.ran = vars(module)[MARKS] = bytearray(len(self.marker.blocks))
        self.told = -1
        self.watched: set[str] = set()
        for function in functions_in(module, module.__name__):
            old = function.__code__
            new = marked.get((old.co_name, old.co_firstlineno))
            if (
                new
                and function.__globals__ is vars(module)
                and old.co_filename == path
                and new.co_freevars == old.co_freevars
            ):
                function.__code__ = new
                self.watched.update(code.co_name for code in codes_in(new))

    def news(self) -> dict[str, Any]:
        """What has not run, if that has changed: in the functions that were entered, and those that they lead to."""
        if self.ran.count(1) == self.told:
            return {}
        self.told = self.ran.count(1)
        blocks = list(zip(self.marker.blocks, self.ran))
        related = [*{block.function for block, ran in blocks if ran}]
        for function in related:
            related += [
                name
                for name in self.marker.mentions[function] & self.watched
                if name not in related and name != "__init__"
            ]
        unreached = [
            [block.first, block.last, block.function] for block, ran in blocks if not ran and block.function in related
        ]
        return {"unreached": {"file": self.file, "lines": unreached}} if self.told > 0 else {}


def reach_of(code: Any) -> Reach | None:
    module = sys.modules.get(getattr(code, "__module__", None) or "")
    path = getattr(module, "__file__", None)
    # A compiler of Python code would trip over the marks.
    if (
        module is None
        or not path
        or not path.endswith(".py")
        or any(hasattr(module, name) for name in ("jit", "jax"))
        or "numba" in sys.modules
    ):
        return None
    try:
        return Reach(module, path)
    except (OSError, SyntaxError, ValueError):
        return None
