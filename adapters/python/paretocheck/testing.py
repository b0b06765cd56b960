"""One line in a pytest or unittest test. Every adapter imports this, so what only a test needs is imported late."""

from __future__ import annotations

import json
import os
import re
import sys
from keyword import iskeyword
from typing import Any, Callable, Mapping

from .outline import classes_near

# Both frameworks then leave this module out of a failure's traceback.
__tracebackhide__ = True
__unittest = True

# A fixed number of cases, so that the verdict does not depend on the machine.
DEFAULTS = {"runs": 300, "max_samples": 300, "bail": True}

LOADER = """\
from paretocheck.testing import unpack_subject

%s = unpack_subject(__file__)
"""


def unpack_subject(loader: str) -> Any:
    import pickle
    from types import ModuleType

    from .patches import apply

    with open(os.path.join(os.path.dirname(loader), "subject.pickle"), "rb") as file:
        subject, home, classes, attributes = pickle.load(file)
    apply(attributes)
    # Its kind of solution is looked for in its module, which may have come by value.
    if home == "__main__" or home not in sys.modules:
        vars(sys.modules.setdefault(home, ModuleType(home))).update(classes)
    return subject


def spelt(name: str, value: Any) -> str:
    if isinstance(value, range):
        return f"{value.start}-{value.stop - 1}"
    if isinstance(value, (str, os.PathLike)) or not hasattr(value, "__iter__"):
        return str(value)
    if name == "range":
        return ":".join("" if end is None else str(end) for end in value)
    if name == "region":
        return ",".join(spelt("range", ends) for ends in value)
    return "-".join(map(str, value)) if name == "objectives" else ",".join(map(str, value))


def flags(options: Mapping[str, Any]) -> list[str]:
    words = [f"--kwarg={name}={json.dumps(value)}" for name, value in (options.get("kwargs") or {}).items()]
    for name, value in options.items():
        if name != "kwargs" and value is not None and value is not False:
            # `as` is a keyword, so it is spelt `as_`.
            flag = "--" + name.rstrip("_").replace("_", "-")
            words.append(flag if value is True else f"{flag}={spelt(name, value)}")
    return words


def packed(subject: Callable[..., Any], caller: str, folder: str) -> str:
    """Saves the subject for the processes that will run it, and returns the name by which they find it."""
    import cloudpickle

    from .patches import attributes_near

    home = getattr(subject, "__module__", None) or "__main__"
    # A test file is not imported again: that may not be possible, and would lose what the test has set up.
    tests = [module for name, module in list(sys.modules.items()) if name == caller or name.endswith("conftest")]
    tests = [module for module in tests if module.__name__ not in cloudpickle.list_registry_pickle_by_value()]
    for module in tests:
        cloudpickle.register_pickle_by_value(module)
    try:
        attributes = attributes_near(subject, [module.__name__ for module in tests], caller, cloudpickle.dumps)
        saved = cloudpickle.dumps((subject, home, classes_near(subject), attributes))
    except Exception as error:
        raise AssertionError(f"{subject!r} cannot be sent to another process, so nothing was judged: {error}") from None
    finally:
        for module in tests:
            cloudpickle.unregister_pickle_by_value(module)
    name = re.sub(r"\W", "", getattr(subject, "__name__", ""))
    name = name if name.isidentifier() and not iskeyword(name) else "subject"
    with open(os.path.join(folder, "subject.pickle"), "wb") as data:
        data.write(saved)
    with open(os.path.join(folder, "packed_subject.py"), "w", encoding="utf-8") as loader:
        loader.write(LOADER % name)
    return f"{loader.name}:{name}"


def assert_claims(subject: Callable[..., Any] | str, *claims: str, **options: Any) -> None:
    """Fuzzes a function, a class, or a subject named as on the command line. Raises AssertionError unless it passes.

    With no claims, those that it declares or those of its kind decide. The options are those of `paretocheck fuzz`
    in snake case, such as `sense="max"`, `epsilon=0.1`, `range=(0, 1)`, `as_="sort"` or `kwargs={"k": 3}`.
    """
    import subprocess
    import tempfile

    from .launcher import command, environment

    if not callable(subject) and not isinstance(subject, str):
        raise AssertionError(f"{subject!r} is not a function or a class, so nothing was judged.")
    caller = sys._getframe(1).f_globals.get("__name__", "")
    defaults = {} if options.get("time") or options.get("exhaustive") else DEFAULTS
    with tempfile.TemporaryDirectory(prefix="paretocheck-") as folder:
        name = subject if isinstance(subject, str) else packed(subject, caller, folder)
        given = flags({**defaults, "claim": claims or None, **options})
        variables = {
            **environment(),
            "PARETOCHECK_PYTHON": sys.executable,
            "PARETOCHECK_ASSERTION": "named" if isinstance(subject, str) else "packed",
            "PYTHONPATH": os.pathsep.join(os.path.abspath(path) for path in sys.path),
            "NO_COLOR": "1",
        }
        ran = subprocess.run(
            command(["fuzz", *given, "--", name]),
            env=variables,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
    if ran.returncode != 0:
        raise AssertionError((ran.stdout + ran.stderr).rstrip())
