"""Works out which top-level statements of a module a definition needs. It runs none of them."""

from __future__ import annotations
import __future__

import ast
import dis
from typing import Iterator

from .reach import codes_in

DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
IMPORTS = (ast.Import, ast.ImportFrom)
OWN_SCOPES = (*DEFINITIONS, ast.Lambda, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
# So that an annotation needs no library.
FLAGS = __future__.annotations.compiler_flag
# A call into a library is work, such as `np.save(...)`.
# Only these set something up, for code that uses the name beside them.
SET_UP = {
    "creator.create": "creator",
    "sys.path.insert": "sys",
    "sys.path.append": "sys",
    "sys.setrecursionlimit": "sys",
    "os.makedirs": "open",
    "os.mkdir": "open",
    "os.chdir": "open",
}


def nodes_in(node: ast.AST) -> Iterator[ast.AST]:
    """Those that run in the module's own scope."""
    yield node
    if not isinstance(node, OWN_SCOPES):
        for child in ast.iter_child_nodes(node):
            yield from nodes_in(child)


def dotted(node: ast.AST) -> str:
    """Gives a.b for `a.b` and for `a.b[0]`."""
    if isinstance(node, ast.Attribute):
        return f"{dotted(node.value)}.{node.attr}"
    return dotted(node.value) if isinstance(node, ast.Subscript) else getattr(node, "id", "")


def bound_by(statement: ast.stmt) -> set[str]:
    names = set()
    for node in nodes_in(statement):
        if isinstance(node, DEFINITIONS):
            names.add(node.name)
        elif isinstance(node, ast.alias):
            names.add(node.asname or node.name.split(".")[0])
        elif isinstance(getattr(node, "ctx", None), ast.Store):
            names.add(dotted(node).split(".")[0])
    return names


def read_by(statement: ast.stmt) -> set[str]:
    """The compiler knows which names are global, and which are a function's own."""
    code = compile(ast.Module([statement], []), "", "exec", FLAGS, dont_inherit=True)
    steps = [step for inner in codes_in(code) for step in dis.get_instructions(inner)]
    return {step.argval for step in steps if step.opname in ("LOAD_GLOBAL", "LOAD_NAME")}


def called_by(statement: ast.stmt) -> set[str]:
    return {dotted(node.func) for node in nodes_in(statement) if isinstance(node, ast.Call)}


def is_main_guard(statement: ast.stmt) -> bool:
    return isinstance(statement, ast.If) and dotted(getattr(statement.test, "left", statement.test)) == "__name__"


def does_work(statements: list[ast.stmt]) -> bool:
    """Whether importing them all would do more than define things."""
    running = [statement for statement in statements if not is_main_guard(statement)]
    return any(called_by(statement) - set(SET_UP) for statement in running)


class Needs:
    def __init__(self, statements: list[ast.stmt]) -> None:
        self.statements = [statement for statement in statements if not is_main_guard(statement)]
        self.set_up = {statement: set(map(SET_UP.get, called_by(statement))) for statement in self.statements}
        self.bound = {statement: bound_by(statement) for statement in self.statements}

    def sources_of(self, name: str) -> list[ast.stmt]:
        """The statements that give a name its value, or change that value."""
        binding = [one for one in self.statements if name in self.bound[one]]
        if any(isinstance(one, DEFINITIONS + IMPORTS) for one in binding):
            # `front = front(data)` uses a definition up, and `front = cached(front)` is part of it.
            return [one for one in binding if name not in called_by(one)]
        setters = {
            one.name
            for one in self.statements
            if isinstance(one, DEFINITIONS)
            and any(isinstance(n, ast.Global) and name in n.names for n in ast.walk(one))
        }
        changing = [
            one
            for one in self.statements
            if isinstance(one, (ast.Expr, ast.For))
            and any(call in setters or (binding and call.startswith(f"{name}.")) for call in called_by(one))
        ]
        return binding + changing or [one for one in self.statements if "*" in self.bound[one]]

    def of(self, *names: str) -> list[ast.stmt]:
        """In the order of the module."""
        needed: set[ast.stmt] = set()
        wanted = list(names)
        for name in wanted:
            set_up = [one for one in self.statements if name in self.set_up[one]]
            for statement in {*self.sources_of(name), *set_up} - needed:
                needed.add(statement)
                wanted += read_by(statement) - set(wanted)
        return [statement for statement in self.statements if statement in needed]
