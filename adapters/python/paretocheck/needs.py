"""Sorts the statements of a script by what they can do to one definition. It runs none of them.

A statement is *essential* if it is seen to give or change something that the definition reads. It is *doubtful* if it
only touches such a thing. Both kinds are run, with what they need in turn. The others cannot affect the definition.
"""

from __future__ import annotations

import ast
import re
from typing import Callable, Iterable

from .changes import PROCESS, Changes, followed
from .statements import ANY_NAME, FUNCTIONS, Statement, dotted, nodes_in

# All modules of the user's project count as one, since each may import the others.
PROJECT = "<project>"
CONFIGURES_PROJECT = re.compile(
    r"(?:^|[._])(?:set|config|init|load|use|enable|disable|update|add|append|regist|=)", re.I
)
EXTENDS_LIBRARY = re.compile(r"\.(?:create|register)")
ONLY_RECORDS = re.compile(r"\w+\.(?:append|extend|write|debug|info|warning|error|log)")
READS_ANY_NAME = ({"globals"}, {"eval"}, {"sys", "__name__"})


def values_read_by(statement: Statement) -> set[str]:
    """A name that is only added to, as a log or a counter is, has no say in an answer."""
    unread: set[ast.AST] = set()
    for node in ast.walk(statement.node):
        if (
            isinstance(node, ast.Expr)
            and isinstance(node.value, ast.Call)
            and ONLY_RECORDS.fullmatch(dotted(node.value))
        ):
            unread.update(ast.walk(node.value.func))
        elif isinstance(node, ast.AugAssign):
            unread.update(ast.walk(node.target))
    names = {node.id for node in ast.walk(statement.node) if isinstance(node, ast.Name) and node not in unread}
    return names & (statement.reads_now | statement.reads_later)


def is_fixed(statement: Statement) -> bool:
    """What it binds is a plain function, a number or a text, which no code changes by accident."""
    node = statement.node
    if isinstance(node, FUNCTIONS):
        return not node.decorator_list
    simple = (ast.Constant, ast.UnaryOp, ast.BinOp, ast.Tuple, ast.operator, ast.unaryop, ast.expr_context)
    return isinstance(node, ast.Assign) and all(isinstance(inner, simple) for inner in ast.walk(node.value))


class Needs:
    def __init__(self, statements: list[Statement], name: str, is_local: Callable[[str], bool]) -> None:
        self.statements = statements
        self.name = name
        # For each imported name, its library or PROJECT.
        self.homes: dict[str, str] = {}
        # `front = front(data)` uses a definition up, and `front = cached(front)` is part of it.
        self.binds = {one: set(one.binds) for one in statements}
        defined: set[str] = set()
        for one in statements:
            self.binds[one] -= one.calls & defined
            defined |= one.binds if one.is_definition or one.is_import else set()
            self.note_imports(one, is_local)
        self.outside_main = {name for one in statements if not one.is_main for name in one.binds}
        changes = Changes(statements, ignored=self.reached({name}))
        self.aliases = changes.aliases
        self.paths = {one: changes.of(one) for one in statements}
        self.changes = {one: self.surely_changed(self.paths[one]) for one in statements}
        self.essential = self.of([name])

    def note_imports(self, statement: Statement, is_local: Callable[[str], bool]) -> None:
        for node in nodes_in(statement.node):
            for alias in node.names if isinstance(node, (ast.Import, ast.ImportFrom)) else []:
                top = (getattr(node, "module", None) or alias.name).split(".")[0]
                home = PROJECT if getattr(node, "level", 0) or is_local(top) else f"<{top}>"
                self.homes[alias.asname or alias.name.split(".")[0]] = home

    def surely_changed(self, paths: set[str]) -> set[str]:
        names = set()
        for path in paths:
            head = path.split(".")[0]
            home = self.homes.get(head)
            if home == PROJECT and CONFIGURES_PROJECT.search(path):
                names |= {name for name, other in self.homes.items() if other == PROJECT}
            elif EXTENDS_LIBRARY.search(path) if home else not path.endswith("()"):
                names.add(head)
        return names - {PROCESS}

    def reached(self, names: set[str], avoiding: str = "") -> set[str]:
        """These names, and all that their values were made from or may use."""
        found = list(names)
        for name in found:
            for one in self.statements:
                if name in self.binds[one] and name != avoiding and not one.is_main:
                    found += (one.reads_now | one.reads_later) - set(found)
        return set(found)

    def of(self, names: Iterable[str], also: Iterable[Statement] = ()) -> set[Statement]:
        """The statements that these names depend on at the end of the script, and that those in `also` do."""
        end = len(self.statements)
        needed = set(also)
        # A name, whether its value is read, the first and last place where it may be, and its functions' last use.
        wanted = [(name, True, end, end, end) for name in names]
        for one in needed:
            place = self.statements.index(one)
            wanted += [(name, True, place, place, place) for name in one.reads_now]
        seen = set(wanted)
        for name, is_read, first, last, until in wanted:
            for place, one in self.sources_of(name, is_read, first, last):
                needed.add(one)
                more = {(other, True, place, place, until) for other in one.reads_now}
                values = values_read_by(one) if one.reads_later else set()
                more |= {(other, other in values, first, until, until) for other in self.read_later_by(one)}
                wanted += more - seen
                seen |= more
        return needed

    def read_later_by(self, statement: Statement) -> set[str]:
        if not any(names <= statement.reads_later for names in READS_ANY_NAME):
            return statement.reads_later
        return statement.reads_later.union(
            *(one.binds for one in self.statements if not one.does_work and not one.is_import)
        )

    def sources_of(self, name: str, is_read: bool, first: int, last: int) -> Iterable[tuple[int, Statement]]:
        for place in reversed(range(last)):
            one = self.statements[place]
            # The main guard counts only for a name that would otherwise be missing.
            is_missing = name not in self.outside_main and name not in self.homes
            if one.is_main and not is_missing:
                continue
            is_changed = is_read and name in self.changes[one]
            is_bound = name in self.binds[one] and (is_read or name not in one.reads_now)
            if is_changed or is_bound or ANY_NAME in self.binds[one] | self.changes[one]:
                yield place, one
            if place < first and name in self.binds[one] and one.replaces(name):
                return

    def doubtful(self) -> set[Statement]:
        read = {self.name}.union(*(one.reads_now | one.reads_later for one in self.essential))
        homes = {PROCESS} | {self.homes[name] for name in read if name in self.homes}
        files = {file for one in self.essential for file in one.files}
        changeable = {name for name, home in self.homes.items() if home == PROJECT and home in homes}
        for one in self.essential:
            changeable |= one.binds & read if not is_fixed(one) or one.files else set()
        changeable -= {name for name, home in self.homes.items() if home != PROJECT}

        def may_affect(one: Statement) -> bool:
            # We call the definition too, so it is no news that the script does.
            used = self.reached(one.reads_now - ({self.name} & one.calls), avoiding=self.name)
            heads = {path.split(".")[0] for path in self.paths[one]}
            return bool(
                (used | one.binds) & changeable
                or (one.binds - self.binds[one]) & read
                or {self.homes.get(head, head) for head in heads} & homes
                or (one.does_work and files & self.files_of(one, used))
            )

        touching = [one for one in self.statements if not one.is_main and one not in self.essential and may_affect(one)]
        return self.of([], also=touching) - self.essential

    def files_of(self, statement: Statement, used: set[str]) -> set[str]:
        return statement.files.union(*(one.files for one in self.statements if one.binds & used))

    def spoilt_by(self, statement: Statement) -> set[str]:
        """The names whose values are not known if it cannot run."""
        changed = self.changes[statement] if statement in self.essential else set()
        if ANY_NAME in changed or "exec" in statement.calls:
            plain = [one for one in self.statements if not one.is_definition and not one.is_import]
            changed = changed.union(*(one.binds for one in plain))
        read = set().union(*map(values_read_by, self.essential), {self.name})
        sharing = followed(changed, [(origin, name) for name, origin in self.aliases])
        return self.binds[statement] | (sharing & read)
