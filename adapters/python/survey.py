"""For `paretocheck scan`: `survey.py PACKAGE|FOLDER|FILE PATTERN INLINE` lists functions and classes, and runs no code.

The first pattern matches text that speaks of dominance, and the second a dominance test that is written out.
"""

from __future__ import annotations

import ast
import importlib.util
import json
import os
import re
import sys
from typing import Any, Iterator

from paretocheck.sources import EXTENSIONS, read_source

UNWANTED_FOLDERS = re.compile(r"^\.|^(tests?|docs?|build|node_modules|site-packages|__pycache__|venv)$")
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
MENTIONS = re.compile(sys.argv[2], re.I)
INLINE = re.compile(sys.argv[3], re.I)
DEFINES_OTHER = re.compile(r"(def|class) \w*(front|crowd|volume|hv|gd|generational|eps)", re.I)


def files_in(path: str) -> Iterator[str]:
    if os.path.isfile(path):
        yield path
    for folder, inner, names in os.walk(path):
        inner[:] = sorted(name for name in inner if not UNWANTED_FOLDERS.search(name))
        yield from (
            os.path.join(folder, name)
            for name in sorted(names)
            if name.endswith(EXTENSIONS) and not name.startswith("test_")
        )


def definitions(text: str) -> Iterator[dict[str, Any]]:
    lines = text.splitlines()

    def described(name: str, node: Any) -> dict[str, Any]:
        own = lines[node.lineno - 1 : node.end_lineno]
        inline = (number for number, line in enumerate(own, node.lineno) if INLINE.search(line[:300]))
        return {"name": name, "aboutDominance": bool(MENTIONS.search("\n".join(own))), "inlineAt": next(inline, None)}

    def takes_data(node: Any) -> bool:
        return any(
            argument.arg not in ("self", "cls")
            for argument in [*node.args.posonlyargs, *node.args.args, *node.args.kwonlyargs]
        )

    body = ast.parse(text).body
    for node in body:
        is_callable = isinstance(node, ast.ClassDef) or (isinstance(node, FUNCTIONS) and takes_data(node))
        if not is_callable and described("", node)["inlineAt"]:
            yield described("", node)
    # A notebook often defines a name several times, and the last one counts.
    for node in {getattr(node, "name", ""): node for node in body}.values():
        if isinstance(node, FUNCTIONS) and takes_data(node):
            yield described(node.name, node)
        if isinstance(node, ast.ClassDef):
            methods = [inner for inner in node.body if isinstance(inner, FUNCTIONS)]
            taking = [method.name for method in methods if takes_data(method)]
            yield {**described(node.name, node), "inlineAt": None, "methods": taking}
            for method in methods:
                one = described(f"{node.name}.{method.name}", method)
                # One that takes nothing may only hand out what it has.
                is_getter = not takes_data(method) and len(method.body) <= 2
                if not is_getter and (not method.name.startswith("_") or one["aboutDominance"]):
                    yield one


def locate(name: str) -> tuple[list[str], str]:
    """An installed module's paths, and the folder it is imported from. Looking up only its top runs nothing."""
    top, *inner = name.split(".")
    spec = importlib.util.find_spec(top) if top.isidentifier() else None
    roots = list(spec.submodule_search_locations or [spec.origin or ""]) if spec else []
    paths = [
        path
        for root in roots
        for path in (os.path.join(root, *inner), os.path.join(root, *inner) + ".py")
        if os.path.exists(path)
    ]
    return paths, os.path.dirname(roots[0]) if roots else ""


def survey(given: str) -> dict[str, Any]:
    paths, home = ([given], "") if os.path.exists(given) else locate(given)
    found, unread = [], []
    # A notebook is no module of its package.
    for file in (file for path in paths for file in files_in(path) if not home or file.endswith(".py")):
        source = re.sub(r"\.__init__$", "", os.path.relpath(file, home)[:-3].replace(os.sep, ".")) if home else file
        try:
            text = read_source(file).text
            if MENTIONS.search(text + file) or DEFINES_OTHER.search(text) or INLINE.search(text):
                found += [{"source": source, **one} for one in definitions(text)]
        except (OSError, SyntaxError, ValueError) as error:
            unread.append({"name": source, "reason": f"it could not be read: {error}"})
    return {"exists": bool(paths), "definitions": found, "unread": unread}


if __name__ == "__main__":
    print(json.dumps(survey(sys.argv[1])))
