"""Finds the code that the command line names."""

from __future__ import annotations

import ast
import contextlib
import importlib
import importlib.util
import inspect
import os
import sys
import sysconfig
from types import ModuleType
from typing import Any

from .calling import Call
from .guard import is_installed, loading, require_protection
from .outline import Target, classes_near, declaration_of, functions_near, outline_of
from .partial import Script
from .protocol import Misuse, Subject, Unavailable
from .reach import reach_of
from .sources import EXTENSIONS
from .statements import DEFINITIONS


def import_alone(path: str, name: str) -> ModuleType:
    spec = importlib.util.spec_from_file_location(f"{name}_under_test" if name in sys.modules else name, path)
    if spec is None or spec.loader is None:
        raise Misuse(f"{path} is not a Python module.")
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def import_past_packages(name: str, folders: list[str]) -> ModuleType:
    """Stands empty packages in for the real ones, whose own imports fail."""
    parts = name.split(".")
    for depth in range(1, len(parts)):
        package = ModuleType(".".join(parts[:depth]))
        package.__path__ = [os.path.join(folder, *parts[1:depth]) for folder in folders]
        sys.modules.setdefault(package.__name__, package)
    return importlib.import_module(name)


def import_installed(name: str) -> ModuleType:
    top = name.split(".")[0]
    spec = importlib.util.find_spec(top)
    if spec is None:
        raise Misuse(
            f'{sys.executable} has no module "{top}". Install it, or choose another interpreter with --python.'
        )
    try:
        return importlib.import_module(name)
    except Exception as error:
        if isinstance(error, ModuleNotFoundError) and f"{name}.".startswith(f"{error.name}."):
            raise Misuse(f'There is no module "{error.name}".') from error
        if top == name:
            raise
        return import_past_packages(name, list(spec.submodule_search_locations or []))


def put_on_path(path: str) -> str:
    """Lets the file's imports work, and gives its name as a module."""
    folder, name = os.path.dirname(path), os.path.splitext(os.path.basename(path))[0]
    if not os.path.exists(os.path.join(folder, "__init__.py")) or not path.endswith(".py"):
        # Scripts import their siblings, and modules of a project import from its root.
        sys.path[:0] = [folder]
        sys.path.extend([os.getcwd(), os.path.dirname(folder)])
        return name.replace(".", "_")
    # Part of a package, so its relative imports must work.
    sys.path.append(folder)
    while os.path.exists(os.path.join(folder, "__init__.py")):
        folder, name = os.path.dirname(folder), f"{os.path.basename(folder)}.{name}"
    sys.path.insert(0, folder)
    return name


def import_whole(path: str, name: str) -> ModuleType:
    if "." not in name:
        return import_alone(path, name)
    return import_installed(name[: -len(".__init__")] if name.endswith(".__init__") else name)


def name_in(script: Script, wanted: str) -> str:
    """A script is not run to find out what it defines."""
    classes, all_names = script.defined(ast.ClassDef), script.defined(DEFINITIONS)
    if not wanted and len(classes or all_names) == 1:
        return (classes or all_names)[0]
    if wanted and script.may_bind(wanted):
        return wanted
    raise not_named(os.path.basename(script.path), wanted, all_names)


def not_named(source: str, wanted: str, defined: list[str]) -> Misuse:
    problem = f'has no "{wanted}"' if wanted else "does not have just one archive"
    return Misuse(f"{source} {problem}. Name one as {source}:NAME; it defines: {', '.join(defined) or 'nothing'}.")


def import_file(path: str, wanted: str) -> tuple[ModuleType, Script | None]:
    """A tidy module is imported. Of a script or a notebook, only what can affect the definition is run."""
    name, script = put_on_path(path), Script(path)

    def in_part() -> tuple[ModuleType, Script]:
        return script.load(f"{name}_under_test" if name in sys.modules else name, name_in(script, wanted)), script

    is_script = script.does_work or path.endswith(".ipynb")
    # The set-up of a package's module is part of the package.
    if (is_script and "." not in name) or script.needs_main_guard(wanted):
        return in_part()
    if is_script:
        name_in(script, wanted)
        require_protection()
    try:
        return import_whole(path, name), None
    except (Exception, SystemExit):
        with contextlib.suppress(Misuse):
            return in_part()
        raise


def refuse_standard_library(value: Any) -> None:
    """A stored counterexample names its subject, and must not be able to name os.system."""
    module = sys.modules.get(getattr(value, "__module__", None) or "")
    file = getattr(module, "__file__", None)
    inside = file and os.path.realpath(file).startswith(os.path.realpath(sysconfig.get_paths()["stdlib"]) + os.sep)
    if module and (module.__name__ in sys.builtin_module_names or (inside and "-packages" not in str(file))):
        raise Misuse(f"{getattr(value, '__name__', value)} is part of Python itself, so it is not Pareto code.")


def find(module: ModuleType, source: str, name: str) -> tuple[str, Target]:
    own = {key: value for key, value in vars(module).items() if getattr(value, "__module__", None) == module.__name__}
    candidates = [key for key, value in own.items() if inspect.isclass(value)] or list(own)
    if not name and len(candidates) == 1:
        name = candidates[0]
    head, _, method = name.partition(".")
    if not head or not hasattr(module, head):
        raise not_named(source, head, list(own) or [key for key in vars(module) if not key.startswith("_")])
    value = getattr(module, head)
    if method and not hasattr(value, method):
        raise Misuse(f'{head} has no method "{method}".')
    classes = classes_near(value)
    needs_instance = inspect.isclass(value) and inspect.isfunction(inspect.getattr_static(value, method, None))
    if method and not needs_instance:
        value, method = getattr(value, method), ""
    if not callable(value):
        raise Misuse(f"{name} is a {type(value).__name__}, and not a class or a function.")
    if inspect.isroutine(value) or inspect.isclass(value):
        refuse_standard_library(value)
    return name, Target(value, [head] if method else name.split("."), method or None, classes, functions_near(value))


def how_loaded(module: ModuleType, script: Script | None) -> dict[str, Any]:
    """What a script has to do, beyond a plain import."""
    files = {getattr(other, "__file__", None) for name, other in list(sys.modules.items()) if "." not in name}
    homes = {
        os.path.dirname(file[: -len("/__init__.py")] if file.endswith("__init__.py") else file)
        for file in files
        if file
    }
    nearby = [os.getcwd(), os.path.dirname(os.path.dirname(getattr(module, "__file__", None) or ""))]
    searched = [folder for folder in nearby if folder in homes and "-packages" not in folder]
    if script:
        return {"loadedBy": "in part", **script.for_scripts(), "notRun": script.notes(), "searched": searched}
    parts = module.__name__.split(".")
    packages = [sys.modules.get(".".join(parts[:depth]), module) for depth in range(1, len(parts))]
    has_empty_package = any(package.__spec__ is None for package in packages)
    return {"loadedBy": "past its packages" if has_empty_package else None, "searched": searched}


def load_code(source: str, name: str) -> Subject:
    script = None
    with loading():
        if source.endswith(EXTENSIONS):
            module, script = import_file(source, name.partition(".")[0])
            source, name = os.path.basename(source), name or (script.needs.name if script else "")
        else:
            sys.path.insert(0, os.getcwd())
            module = import_installed(source)
    name, target = find(module, source, name)
    hello = {
        **declaration_of(target.value),
        "name": name,
        "outline": {**outline_of(target, name), **how_loaded(module, script)},
    }
    hello["version"] = hello["version"] or version_of(module.__name__.split(".")[0])
    names = {**target.functions, **target.classes, target.path[0]: getattr(module, target.path[0])}
    reach = reach_of(target.value)
    return Subject(hello, lambda request: Call(request, names), reach.news if reach else dict)


def version_of(top: str) -> str | None:
    version = getattr(sys.modules.get(top), "__version__", None)
    return version if isinstance(version, str) else None


def load_library(module: str, package: str) -> Subject:
    """For a preset, whose calling code imports what it needs."""
    try:
        importlib.import_module(module)
    except ImportError as error:
        raise Unavailable(
            f"This preset needs {package}, which {sys.executable} cannot import ({error}).\n"
            f"Install it with: {sys.executable} -m pip install {package}\nOr choose another interpreter with --python."
        ) from error
    return Subject({"version": version_running(module, package)}, lambda request: Call(request, {}))


def version_running(module: str, package: str) -> str:
    """Of the copy that was imported, which PYTHONPATH may have put before the installed one."""
    # Only a preset needs this module, and it takes a quarter of the time to start.
    from importlib import metadata

    top = module.split(".")[0]
    file = getattr(sys.modules[top], "__file__", None) or ""
    home = os.path.dirname(os.path.dirname(file) if file.endswith("__init__.py") else file)
    for distribution in metadata.distributions(name=package, path=[home] if file else sys.path):
        return distribution.version
    return (version_of(top) or "unknown") + ("" if is_installed(file) else f" from {home}")
