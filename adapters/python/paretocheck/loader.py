"""Finds the archive that the command line names."""

from __future__ import annotations

import importlib
import importlib.metadata
import importlib.util
import inspect
import os
import sys
from types import ModuleType

from .protocol import Definition, Misuse, Unavailable
from .shapes import define


def import_file(path: str) -> ModuleType:
    folder, name = os.path.dirname(path), os.path.splitext(os.path.basename(path))[0]
    if os.path.exists(os.path.join(folder, "__init__.py")):
        # Part of a package, so its relative imports must work.
        while os.path.exists(os.path.join(folder, "__init__.py")):
            folder, name = os.path.dirname(folder), f"{os.path.basename(folder)}.{name}"
        sys.path.insert(0, folder)
        return importlib.import_module(name)
    sys.path.insert(0, folder)
    spec = importlib.util.spec_from_file_location(f"{name}_under_test" if name in sys.modules else name, path)
    if spec is None or spec.loader is None:
        raise Misuse(f"{path} is not a Python module.")
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def load_file(path: str, name: str, shape: str) -> Definition:
    module = import_file(path)
    own = {key: value for key, value in vars(module).items() if getattr(value, "__module__", None) == module.__name__}
    candidates = [key for key, value in own.items() if inspect.isclass(value)] or list(own)
    if not name and len(candidates) == 1:
        name = candidates[0]
    if not name or not hasattr(module, name):
        problem = f'has no "{name}"' if name else "does not have just one archive"
        file = os.path.basename(path)
        raise Misuse(f"{file} {problem}. Name one as {file}:NAME; it defines: {', '.join(own) or 'nothing'}.")
    return define(getattr(module, name), shape)


def load_preset(name: str, package: str) -> Definition:
    library, kind = name.split(":")
    try:
        presets = importlib.import_module(f"paretocheck.presets.{library}")
    except ImportError as error:
        raise Unavailable(
            f"{name} needs {package}, which {sys.executable} cannot import ({error}).\n"
            f"Install it with: {sys.executable} -m pip install {package}\nOr choose another interpreter with --python."
        ) from error
    try:
        version = importlib.metadata.version(package)
    except importlib.metadata.PackageNotFoundError:
        version = getattr(sys.modules.get(library), "__version__", "unknown")
    return Definition(getattr(presets, kind.replace("-", "_")), {"name": name, "version": version})
