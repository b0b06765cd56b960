"""Carries what a test has changed in imported modules, as with `monkeypatch`, to the process that runs the subject."""

from __future__ import annotations

import contextlib
import importlib
import inspect
import os
import pickle
import sys
import sysconfig
from types import CodeType, ModuleType
from typing import Any, Callable, Collection, Iterator, List, Optional, Tuple

# A module, perhaps a class in it, the name of an attribute, and its value as a pickle.
Attribute = Tuple[str, Optional[str], str, bytes]
Attributes = List[Attribute]


class Unsendable(Exception):
    pass


def is_installed(module: ModuleType) -> bool:
    file = os.path.realpath(getattr(module, "__file__", None) or sysconfig.get_paths()["stdlib"])
    return "-packages" in file or file.startswith(os.path.realpath(sysconfig.get_paths()["stdlib"]))


def holders_in(module: ModuleType) -> Iterator[tuple[str | None, Any]]:
    yield None, module
    for name, value in list(vars(module).items()):
        if isinstance(value, type) and vars(value).get("__module__") == module.__name__:
            yield name, value


def home_of(value: Any) -> str:
    if isinstance(value, ModuleType):
        return value.__name__
    inner = value.__func__ if type(value) in (staticmethod, classmethod) else value
    home = inner.__module__ if inspect.isfunction(inner) or isinstance(inner, type) else type(inner).__module__
    return home if isinstance(home, str) else ""


def names_in(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from names_in(constant)


def modules_used_by(value: Any) -> Iterator[str]:
    """A function may also import a module when it is called, or have one from the function around it."""
    yield home_of(value)
    if inspect.isfunction(value):
        yield from names_in(value.__code__)
        for cell in value.__closure__ or ():
            try:
                yield home_of(cell.cell_contents)
            except ValueError:
                continue


def modules_near(subject: Any, caller: str) -> list[ModuleType]:
    """The user's modules that the subject may reach, and the libraries that those use."""
    names = [*modules_used_by(subject), caller]
    found: dict[str, ModuleType] = {}
    for name in names:
        module = sys.modules.get(name)
        if name in found or not isinstance(module, ModuleType) or name.split(".")[0] == "paretocheck":
            continue
        found[name] = module
        if not is_installed(module) or name == home_of(subject):
            values = [value for _, holder in holders_in(module) for value in list(vars(holder).values())]
            names += [used for value in values for used in modules_used_by(value)]
    return list(found.values())


def attributes_near(subject: Any, tests: Collection[str], caller: str, dumps: Callable[[Any], bytes]) -> Attributes:
    """All that the user's own modules hold now. Of a library, only what a test has put there."""
    attributes: Attributes = []
    for module in modules_near(subject, caller):
        if module.__name__ in tests or module.__name__.startswith(("unittest", "_pytest", "pytest", "mock")):
            continue
        whole = not is_installed(module) or module.__name__ == home_of(subject)
        for class_name, holder in holders_in(module):
            for name, value in list(vars(holder).items()):
                from_test = home_of(value) in tests or home_of(value) in ("unittest.mock", "mock.mock")
                if not from_test and (name.startswith(("__", "@")) or not whole):
                    continue
                try:
                    attributes.append((module.__name__, class_name, name, dumps(value)))
                except Exception as error:
                    if from_test:
                        raise Unsendable(f"the test has replaced {module.__name__}.{name} ({error})") from None
    return attributes


def is_pickled_as(value: Any, saved: bytes) -> bool:
    import cloudpickle

    try:
        return bool(cloudpickle.dumps(value) == saved)
    except Exception:
        return False


def apply(attributes: Attributes) -> None:
    """Sets those that differ from a fresh import. The others stay, since code may compare them by identity."""
    changes = []
    for module, class_name, name, saved in attributes:
        try:
            holder = (
                getattr(importlib.import_module(module), class_name) if class_name else importlib.import_module(module)
            )
        except (ImportError, AttributeError):
            # Then the subject cannot import it here either.
            continue
        if not is_pickled_as(vars(holder).get(name), saved):
            changes.append((holder, name, pickle.loads(saved)))
    for holder, name, value in changes:
        # The members of an enum cannot be set, and so cannot have been patched.
        with contextlib.suppress(AttributeError, TypeError):
            setattr(holder, name, value)
