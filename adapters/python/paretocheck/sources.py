"""Reads a module or a notebook as Python text. A notebook's own syntax is read as IPython does."""

from __future__ import annotations

import ast
import json
import os
import re
import textwrap
import tokenize
from dataclasses import dataclass, field

EXTENSIONS = (".py", ".ipynb")
# What a notebook's syntax turns into calls this object, which partial.py supplies.
NOTEBOOK = "__notebook__"
MAGIC = re.compile(r"(?P<indent>\s*)(?P<target>[\w.,()\[\] ]+=\s*)?(?P<sign>[%!])(?P<name>\w*)\s*(?P<rest>.*)")
HELP = re.compile(r"\s*(?:\?.*|[\w.*%]+\?\??\s*)")
MAGIC_WITHOUT_SIGN = re.compile(r"\s*(?:pip|conda|cd|ls|cat|mkdir|cp|mv|rm|run|env|time|timeit|matplotlib|pylab) [^=]")
RUNS_ITS_CELL = ("time", "capture", "prun")


def line_magic(name: str, rest: str) -> str | None:
    """None for one that changes nothing that code can see, or that we do not run."""
    words = [word.strip("'\"") for word in rest.split() if not word.startswith("-")]
    if name == "time":
        return rest
    if name == "pylab":
        return "from pylab import *; import numpy, numpy as np"
    if name == "cd" and words:
        return f"import os; os.chdir(os.path.expanduser({' '.join(words)!r}))"
    setting = re.fullmatch(r"(\w+)[= ]\s*(.*)", rest)
    if name in ("env", "set_env") and setting:
        return f"import os; os.environ[{setting[1]!r}] = {setting[2]!r}"
    return f"{NOTEBOOK}.run({words[0]!r})" if name == "run" and words else None


def as_statement(line: str) -> str | None:
    """None for a line that is not IPython's."""
    if MAGIC_WITHOUT_SIGN.match(line):
        line = line.replace(line.lstrip(), "%" + line.lstrip())
    magic = MAGIC.match(line)
    if not magic:
        return re.sub(r"\S.*", "pass", line) if HELP.fullmatch(line) else None
    statement = line_magic(magic["name"], magic["rest"]) if magic["sign"] == "%" else None
    if magic["target"] and magic["name"] != "time":
        statement = f"{NOTEBOOK}.fail('we do not run shell commands and such magics')"
    return magic["indent"] + (magic["target"] or "") + (statement or "pass")


def unreadable_cell(cell: str, error: SyntaxError) -> str:
    """What it was to define is then not known."""
    defined = re.findall(r"^(?:def|class) +(\w+)|^([^\W\d]\w*) *=(?!=)", cell, re.M)
    targets = "".join(f"{function or variable} = " for function, variable in defined)
    return f"{targets}{NOTEBOOK}.fail({f'the cell is not Python 3: {error.msg}'!r})" if targets else ""


def as_python(cell: str) -> str:
    """Each line keeps its number."""
    cell = textwrap.dedent(cell)
    magic = re.match(r"(\s*)%%(\w*)(.*)\n?", cell)
    if magic:
        body, words = cell[magic.end() :], magic[3].split()
        if magic[2] in ("writefile", "file") and words:
            return f"{NOTEBOOK}.write({words[-1]!r}, {'a' if '-a' in words else 'w'!r}, {body!r})"
        return "\n" * magic[0].count("\n") + as_python(body) if magic[2] in RUNS_ITS_CELL else ""
    lines = cell.split("\n")
    # Only the parser knows whether a line is inside a string or brackets.
    while True:
        try:
            ast.parse("\n".join(lines))
            return "\n".join(lines)
        except SyntaxError as error:
            at = min(error.lineno or 1, len(lines)) - 1
            statement = as_statement(lines[at])
            if statement is None or statement == lines[at]:
                return unreadable_cell(cell, error)
            while lines[at].endswith("\\") and at + 1 < len(lines):
                lines[at], at = statement, at + 1
                statement = ""
            lines[at] = statement


@dataclass
class Source:
    text: str
    # The first line of each code cell of a notebook.
    cell_starts: list[int] = field(default_factory=list)

    def place_of(self, line: int) -> str:
        before = [start for start in self.cell_starts if start <= line]
        return f"line {line - before[-1] + 1} of code cell {len(before)}" if before else f"line {line}"


def read_source(path: str) -> Source:
    if os.path.splitext(path)[1] != ".ipynb":
        with tokenize.open(path) as module:
            return Source(module.read())
    with open(path, encoding="utf-8-sig") as file:
        notebook = json.load(file)
    cells = notebook.get("cells") if isinstance(notebook, dict) else None
    if not isinstance(cells, list):
        raise ValueError("it has no list of cells")
    source = Source("")
    for cell in cells:
        if cell.get("cell_type") == "code":
            source.cell_starts.append(source.text.count("\n") + 1)
            source.text += as_python("".join(cell.get("source", "")).replace("\r\n", "\n")) + "\n"
    return source
