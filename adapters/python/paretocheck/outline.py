"""Describes a function or a class to the harness, which takes names and annotations as hints."""

from __future__ import annotations

import importlib.util
import inspect
import re
import sys
from dataclasses import dataclass, field
from enum import Enum
from types import MethodType
from typing import Any

MOST_CLASSES = 12
LONGEST_SOURCE = 50_000
COMPARISON = r"\(\s*[\w.\[\]]+\s*[<>]=?\s*[\w.\[\]]+\s*\)"
COMPARES_ARRAYS = re.compile(rf"\b(?:np|numpy)\.(?:all|any){COMPARISON}")


@dataclass
class Target:
    """What the command line names: a function, a class, or a method of a class."""

    value: Any
    # The name in its module, and then the attributes that lead from there to `value`.
    path: list[str]
    method: str | None = None
    # The classes that its module has or its annotations name, one of which may be its kind of solution.
    classes: dict[str, type] = field(default_factory=dict)
    # One of these may be an earlier stage, which sets a field that it reads.
    functions: dict[str, Any] = field(default_factory=dict)


def signature(code: Any) -> inspect.Signature:
    """From Python 3.14, asking for annotations evaluates them, and their names may exist for type checkers only."""
    if sys.version_info < (3, 14):
        return inspect.signature(code)
    return inspect.signature(code, annotation_format=importlib.import_module("annotationlib").Format.STRING)


def annotated_names(kind: type) -> list[str]:
    if sys.version_info < (3, 14):
        return list(getattr(kind, "__annotations__", ()))
    library = importlib.import_module("annotationlib")
    return list(library.get_annotations(kind, format=library.Format.STRING))


def signature_of(name: str, code: Any) -> dict[str, Any]:
    try:
        parameters = list(signature(code).parameters.values())
    except (TypeError, ValueError):
        # Compiled code may not say what it takes.
        return {"name": name, "parameters": [], "opaque": True}
    described = [
        {
            "name": p.name,
            "optional": p.default is not p.empty,
            "default": p.default if isinstance(p.default, (bool, int, str)) or is_finite(p.default) else None,
            "defaultsToNone": p.default is None,
            "annotation": "" if p.annotation is p.empty else str(p.annotation),
            "keyword": p.kind is p.KEYWORD_ONLY,
        }
        for p in parameters
        if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
    ]
    opaque = not described and any(p.kind is p.VAR_POSITIONAL for p in parameters)
    return {"name": name, "parameters": described, "opaque": opaque}


def is_finite(value: Any) -> bool:
    return isinstance(value, float) and abs(value) < float("inf")


def methods_of(instance: Any) -> list[dict[str, Any]]:
    kind = type(instance)
    names = [name for name in dir(kind) if not name.startswith("_") or name in ("__call__", "__iadd__")]
    methods = [name for name in names if inspect.isroutine(getattr(kind, name, None))]
    builtin = [
        name
        for name in methods
        if not any(name in vars(base) for base in kind.__mro__ if base.__module__ != "builtins")
    ]
    return [signature_of(name, getattr(instance, name)) for name in methods if name not in builtin]


def classes_near(value: Any) -> dict[str, type]:
    module = sys.modules.get(getattr(value, "__module__", ""))
    package = getattr(module, "__name__", "").split(".")[0]
    found = {
        name: kind
        for name, kind in (vars(module) if module else {}).items()
        if inspect.isclass(kind) and kind is not value and not issubclass(kind, (BaseException, Enum))
    }
    # A sibling file's class counts, and numpy's or typing's does not.
    own = {
        name: kind
        for name, kind in found.items()
        if kind.__module__.split(".")[0] == package or hasattr(kind, "dominates")
    }
    return dict(list(own.items())[:MOST_CLASSES])


def functions_near(value: Any) -> dict[str, Any]:
    module = sys.modules.get(getattr(value, "__module__", ""))
    return {name: code for name, code in getattr(module, "__dict__", {}).items() if inspect.isfunction(code)}


def class_outline(name: str, kind: type) -> dict[str, Any]:
    assigned = getattr(getattr(getattr(kind, "__init__", None), "__code__", None), "co_names", ())
    attributes = dict.fromkeys([*assigned, *annotated_names(kind)])
    compares = any("dominat" in member.lower() for member in dir(kind))
    return {
        **signature_of(name, kind),
        "attributes": [a for a in attributes if not a.startswith("_")],
        "compares": compares,
    }


def own_class_outline(target: Target) -> dict[str, Any]:
    """Its methods are read off the class, since it may be impossible to make an instance."""
    kind = target.value
    names = [name for name in dir(kind) if not name.startswith("_") or name in ("__call__", target.method)]
    plain = [name for name in names if inspect.isfunction(inspect.getattr_static(kind, name, None))]
    methods = [signature_of(name, MethodType(getattr(kind, name), kind)) for name in plain]
    return {**class_outline(target.path[0], kind), "methods": methods}


def declaration_of(target: Any) -> dict[str, Any]:
    version = getattr(target, "version", None)
    return {
        "name": getattr(target, "__name__", type(target).__name__),
        "version": version if isinstance(version, str) else None,
        "claims": getattr(target, "claims", None) or None,
        "accepts": getattr(target, "accepts", {}),
    }


def summary_of(code: Any) -> str:
    """A class that has no docstring of its own promises nothing."""
    text = vars(code).get("__doc__") if inspect.isclass(code) else getattr(code, "__doc__", None)
    paragraph = (
        " ".join(re.split(r"\n\s*(?:\n|:param|Args:)", text.strip())[0].split()) if isinstance(text, str) else ""
    )
    return re.split(r"(?<!\bal)(?<!\b[a-zA-Z]\.[a-z])\.(?:\s|$)", paragraph)[0][:400]


def source_of(code: Any) -> str:
    try:
        return inspect.getsource(code)[:LONGEST_SOURCE]
    except (OSError, TypeError, SyntaxError):
        return ""


def compares_arrays(code: Any) -> bool:
    """In its own module, or in a dominance test that the module has imported."""
    module = inspect.getmodule(code)
    tests = [value for name, value in getattr(module, "__dict__", {}).items() if "dominat" in name.lower()]
    return any(COMPARES_ARRAYS.search(source_of(part)) for part in (module, *tests))


def outline_of(target: Target, name: str) -> dict[str, Any]:
    containers = {
        "array": importlib.util.find_spec("numpy") is not None,
        "frame": importlib.util.find_spec("pandas") is not None,
        "tensor": "torch" in sys.modules,
    }
    return {
        "language": "python",
        "target": signature_of(name, target.value),
        "isClass": inspect.isclass(target.value),
        "method": target.method,
        "ownClass": own_class_outline(target) if inspect.isclass(target.value) else None,
        "classes": [class_outline(key, kind) for key, kind in target.classes.items()],
        "functions": list(target.functions),
        "containers": ["list", "tuple", "set", "mapping", *(name for name, there in containers.items() if there)],
        "imported": [
            container for container, module in (("array", "numpy"), ("frame", "pandas")) if module in sys.modules
        ],
        "path": target.path,
        "summary": summary_of(getattr(target.value, target.method) if target.method else target.value),
        "source": source_of(target.value),
        "comparesArrays": compares_arrays(target.value),
        "accepts": getattr(target.value, "accepts", None),
    }
