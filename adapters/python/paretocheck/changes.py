"""What a statement is seen to change when it runs, itself or through the functions that it calls. Nothing is run."""

from __future__ import annotations

import ast
import re
from typing import Iterable, Iterator

from .sources import NOTEBOOK
from .statements import ANY_NAME, FUNCTIONS, Statement, dotted, nodes_in

# Stands for the import path, the working folder and the like, which any code may depend on.
PROCESS = "<process>"
SETS_UP_PROCESS = re.compile(
    rf"sys\.(?:path|modules|setrecursionlimit)|os\.(?:environ|putenv)|site\.|warnings\.|{NOTEBOOK}\.write"
    r"|(?:.*\.)?(?:chdir|load_dotenv)\b"
)
MAKES_FOLDER = re.compile(r"(?:.*\.)?(?:makedirs|mkdir)")
ONLY_SHOWS = re.compile(
    r".*\.(?:show|plot|scatter|hist|save|dump|to_|print|head|tail|describe|info|close|sleep|exit)\w*"
)
CHANGES_ARGUMENT = re.compile(r"(?:.*\.)?(?:setattr|delattr|setitem|shuffle|heappush|heapify|insort|copyto|update_\w+)")
NAMESPACES = ("globals", "vars", "locals")


def parts_of(value: ast.AST) -> set[str]:
    """The names whose object, or a part of it, the expression may give."""
    if isinstance(value, (ast.IfExp, ast.BoolOp, ast.Tuple, ast.List)):
        return {name for child in ast.iter_child_nodes(value) for name in parts_of(child)}
    if isinstance(value, ast.Call) and not re.search(r"\.(?:get|setdefault|values|items)$", dotted(value)):
        return {dotted(value)} & {*NAMESPACES}
    return {dotted(value).split(".")[0]} - {""}


def aliases_in(nodes: Iterable[ast.AST]) -> Iterator[tuple[str, str]]:
    """Pairs of a name, and a name that its value may come from."""
    for node in nodes:
        if isinstance(node, (ast.Assign, ast.AnnAssign, ast.NamedExpr, ast.For)):
            value = node.iter if isinstance(node, ast.For) else node.value
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            plain = [one for one in targets if isinstance(one, (ast.Name, ast.Tuple, ast.List))]
            names = [name for one in plain for name in parts_of(one)]
            # `a = b = {}` gives one object two names.
            origins = [*(parts_of(value) if value else ()), *(names if len(plain) > 1 else ())]
            yield from ((name, origin) for name in names for origin in origins)


def followed(paths: set[str], aliases: list[tuple[str, str]]) -> set[str]:
    """Adds `b.x` for `a.x`, where a comes from b."""
    found = list(paths)
    for path in found:
        head, dot, rest = path.partition(".")
        found += {origin + dot + rest for name, origin in aliases if name == head} - set(found)
    return set(found)


class Changes:
    """A change is a path: `a.update` for a method, `a.b.=` for a store, `f.()` for a call, `a` for a new value."""

    def __init__(self, statements: list[Statement], ignored: set[str]) -> None:
        self.aliases = list(aliases_in(node for one in statements for node in nodes_in(one.node)))
        self.bodies: dict[str, list[ast.FunctionDef | ast.AsyncFunctionDef]] = {}
        for node in (node for one in statements for node in nodes_in(one.node)):
            if isinstance(node, (*FUNCTIONS, ast.ClassDef)) and node.name not in ignored:
                self.bodies.setdefault(node.name, []).extend(n for n in ast.walk(node) if isinstance(n, FUNCTIONS))
        self.known: dict[str, tuple[set[str], bool]] = {}

    def of(self, statement: Statement) -> set[str]:
        nodes = list(nodes_in(statement.node))
        decorators = [dotted(one) for one in getattr(statement.node, "decorator_list", [])]
        paths = self.written(nodes) | {one for one in decorators if "." in one}
        for name in followed(statement.reads_now, self.aliases):
            paths |= self.by_calling(name)[0]
        paths = followed(paths, self.aliases)
        if any(map(SETS_UP_PROCESS.match, paths)) or any(map(MAKES_FOLDER.fullmatch, statement.calls)):
            paths.add(PROCESS)
        return {ANY_NAME if path.split(".")[0] in NAMESPACES else path for path in paths}

    def written(self, nodes: list[ast.AST]) -> set[str]:
        paths = set()
        for node in nodes:
            if isinstance(node, (ast.Attribute, ast.Subscript)) and not isinstance(node.ctx, ast.Load):
                paths.add(f"{dotted(node)}.=")
            elif isinstance(node, ast.AugAssign):
                paths.add(f"{dotted(node.target)}.=")
            # A call whose answer is not used is there for its effect.
            elif isinstance(node, ast.Expr) and isinstance(node.value, ast.Call):
                name = dotted(node.value)
                if not ONLY_SHOWS.fullmatch(name):
                    paths.add(name if "." in name else f"{name}.()")
            if isinstance(node, ast.Call) and self.changes_arguments(dotted(node)):
                arguments = [*node.args, *(keyword.value for keyword in node.keywords)]
                paths |= {f"{name}.=" for argument in arguments for name in parts_of(argument)}
        return paths

    def changes_arguments(self, name: str) -> bool:
        return bool(CHANGES_ARGUMENT.fullmatch(name)) or self.by_calling(name)[1]

    def by_calling(self, name: str) -> tuple[set[str], bool]:
        """What a function, or any method of a class, changes of the module. And whether it changes its arguments."""
        if name in self.known or name not in self.bodies:
            return self.known.get(name, (set(), False))
        changed: set[str] = set()
        self.known[name] = changed, False
        for function in self.bodies[name]:
            nodes = [node for part in function.body for node in nodes_in(part)]
            shared = {one for node in nodes if isinstance(node, ast.Global) for one in node.names}
            stored = {node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)}
            parameters = {node.arg for node in ast.walk(function.args) if isinstance(node, ast.arg)}
            paths = followed(self.written(nodes), list(aliases_in(nodes)))
            heads = {path.split(".")[0] for path in paths if not path.endswith("()")}
            changed |= {path for path in paths if path.split(".")[0] not in (stored | parameters) - shared}
            changed |= stored & shared
            self.known[name] = changed, self.known[name][1] or bool(heads & parameters - {"self", "cls"})
            for used in {node.id for node in nodes if isinstance(node, ast.Name)} - stored - parameters:
                changed |= self.by_calling(used)[0]
        return self.known[name]
