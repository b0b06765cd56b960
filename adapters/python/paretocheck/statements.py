"""What each top-level statement of a module binds, reads and calls. Nothing is run."""

from __future__ import annotations
import __future__

import ast
import dis
import inspect
import re
from types import CodeType
from typing import Iterator

from .reach import codes_in
from .sources import NOTEBOOK

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
DEFINITIONS = (*FUNCTIONS, ast.ClassDef)
IMPORTS = (ast.Import, ast.ImportFrom)
OWN_SCOPES = (*DEFINITIONS, ast.Lambda, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
# An annotation then needs no library, and a notebook may await at its top level.
FLAGS = __future__.annotations.compiler_flag | ast.PyCF_ALLOW_TOP_LEVEL_AWAIT
# Stands for any name, as after `from x import *`.
ANY_NAME = "*"
# A module that calls only these just defines things.
HARMLESS = re.compile(
    r"(?:float|int|str|bool|list|dict|set|frozenset|tuple|object|range|len|sys\.path\.\w+|os\.path\.\w+|re\.compile)"
    r"|(?:.*\.)?(?:getLogger|namedtuple|TypeVar|NewType|defaultdict|array|Path|resolve|setrecursionlimit|unpack_subject)"
)
FILE_NAME = re.compile(r"[\w./\\ -]{0,200}?([\w-]+\.[a-zA-Z]\w{0,6})")


def nodes_in(node: ast.AST) -> Iterator[ast.AST]:
    """Those that run in the node's own scope."""
    yield node
    if not isinstance(node, OWN_SCOPES):
        for child in ast.iter_child_nodes(node):
            yield from nodes_in(child)


def dotted(node: ast.AST) -> str:
    """Gives a.b for `a.b`, `a.b[0]` and `a().b`."""
    if isinstance(node, ast.Attribute):
        return f"{dotted(node.value)}.{node.attr}"
    if isinstance(node, (ast.Subscript, ast.Starred)):
        return dotted(node.value)
    return dotted(node.func) if isinstance(node, ast.Call) else getattr(node, "id", "")


def called_by(node: ast.AST) -> set[str]:
    return {dotted(inner.func) for inner in nodes_in(node) if isinstance(inner, ast.Call)}


def bound_by(statement: ast.AST) -> set[str]:
    names = {ANY_NAME} if called_by(statement) & {"exec", f"{NOTEBOOK}.run"} else set()
    for node in nodes_in(statement):
        if isinstance(node, DEFINITIONS):
            names.add(node.name)
        elif isinstance(node, ast.alias):
            names.add(node.asname or node.name.split(".")[0])
        elif isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load):
            names.add(node.id)
    return names


def globals_in(code: CodeType) -> set[str]:
    """The compiler knows which names are global, and which are a function's own."""
    loads = ("LOAD_GLOBAL", "LOAD_NAME", "LOAD_FROM_DICT_OR_GLOBALS")
    return {step.argval for step in dis.get_instructions(code) if step.opname in loads}


def codes_run_by(code: CodeType) -> Iterator[CodeType]:
    """The bodies of classes, comprehensions and lambdas, but not those of functions."""
    yield code
    for inner in code.co_consts:
        if isinstance(inner, CodeType) and (inner.co_name.startswith("<") or not inner.co_flags & inspect.CO_NEWLOCALS):
            yield from codes_run_by(inner)


def is_main_guard(node: ast.stmt) -> bool:
    test = node.test if isinstance(node, ast.If) else None
    if not isinstance(test, ast.Compare) or not isinstance(test.ops[0], (ast.Eq, ast.In, ast.Is)):
        return False
    return "__name__" in map(dotted, [test.left, *test.comparators])


class Statement:
    def __init__(self, node: ast.stmt, path: str, is_main: bool) -> None:
        self.node = node
        # It is under `if __name__ == "__main__"`.
        self.is_main = is_main
        self.code = compile(ast.Module([node], []), path, "exec", FLAGS, dont_inherit=True)
        self.is_import = isinstance(node, IMPORTS)
        self.is_definition = isinstance(node, DEFINITIONS)
        self.calls = called_by(node)
        self.binds = bound_by(node)
        # The names that it reads as it runs, and those that its functions read when they are called.
        self.reads_now = {name for code in codes_run_by(self.code) for name in globals_in(code)}
        self.reads_later = {name for code in list(codes_in(self.code))[1:] for name in globals_in(code)}
        texts = [inner.value for inner in ast.walk(node) if isinstance(inner, ast.Constant)]
        matches = [FILE_NAME.fullmatch(text) for text in texts if isinstance(text, str)]
        self.files = {match[1] for match in matches if match}

    @property
    def does_work(self) -> bool:
        return any(not HARMLESS.fullmatch(call) for call in self.calls)

    def replaces(self, name: str) -> bool:
        """Whatever the name was before no longer matters."""
        if isinstance(self.node, ast.With):
            return any(name == dotted(item.optional_vars) for item in self.node.items if item.optional_vars)
        # Each of `import a.b` and `import a.c` adds to `a`.
        if isinstance(self.node, ast.Import):
            return name in self.binds and self.node.names[0].asname is not None
        if isinstance(self.node, ast.For):
            return name in bound_by(self.node.target)
        return name in self.binds and isinstance(self.node, (ast.Assign, ast.ImportFrom, *DEFINITIONS))


def statements_in(text: str, path: str) -> list[Statement]:
    """The main guard is opened, and `import a, b` becomes two statements, which can fail apart."""
    statements = []
    for node in ast.parse(text, path).body:
        if isinstance(node, ast.If) and is_main_guard(node):
            statements += [Statement(inner, path, not path.endswith(".ipynb")) for inner in node.body]
            statements += [Statement(inner, path, False) for inner in node.orelse if path.endswith(".py")]
        elif isinstance(node, ast.Import):
            statements += [Statement(ast.copy_location(ast.Import([one]), node), path, False) for one in node.names]
        elif not (isinstance(node, ast.ImportFrom) and node.module == "__future__"):
            statements.append(Statement(node, path, False))
    return statements


def does_work(statements: list[Statement]) -> bool:
    """Whether an import would do more than define things."""
    return any(one.does_work for one in statements if not one.is_main)
