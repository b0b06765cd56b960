"""Reads a module or a notebook as Python text."""

from __future__ import annotations

import ast
import json
import re
import tokenize

EXTENSIONS = (".py", ".ipynb")
# Such as "%matplotlib inline" and "!pip install numpy".
MAGIC = re.compile(r"^([ \t]*)(?:%%?[a-z]|![a-z]).*", re.M)


def as_python(cell: str) -> str:
    """Empty for a cell that is in another language, or unfinished."""
    for text in (cell, MAGIC.sub(r"\1pass", cell)):
        try:
            ast.parse(text)
        except SyntaxError:
            continue
        return text
    return ""


def text_of(path: str) -> str:
    if not path.endswith(".ipynb"):
        with tokenize.open(path) as module:
            return module.read()
    with open(path, encoding="utf-8-sig") as file:
        notebook = json.load(file)
    cells = notebook.get("cells") if isinstance(notebook, dict) else None
    if not isinstance(cells, list):
        raise ValueError("it has no list of cells")
    return "\n".join(as_python("".join(cell.get("source", ""))) for cell in cells if cell.get("cell_type") == "code")
