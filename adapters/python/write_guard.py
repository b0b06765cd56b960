"""`write_guard.py SCRIPT ARGUMENTS…` runs a script on a copy of the project, and refuses changes outside that copy.

Where the system refuses them too, these hooks still name the file, and notice a refusal that the code catches.
"""

from __future__ import annotations

import contextlib
import os
import sys
from typing import Any

SCRATCH = os.path.join(os.environ["PARETOCHECK_SCRATCH"], "")
ALLOWED = (SCRATCH, os.path.join(os.environ["PARETOCHECK_CACHE"], ""), "/dev/", "/proc/")
GUARDED_BY = os.environ["PARETOCHECK_GUARDED_BY"]
WRITING = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC | os.O_APPEND
# For each audit event, the places of each path that it changes and of the open folder that the path starts from.
# The first kind follows a link; the second does not.
CHANGES_CONTENT: dict[str, list[tuple[int, int | None]]] = {
    **dict.fromkeys(["os.truncate", "os.setxattr", "os.removexattr"], [(0, None)]),
    **dict.fromkeys(["os.chown", "os.utime"], [(0, 3)]),
    "os.chmod": [(0, 2)],
    "os.link": [(0, 2), (1, 3)],
}
CHANGES_FOLDER: dict[str, list[tuple[int, int | None]]] = {
    **dict.fromkeys(["os.remove", "os.rmdir"], [(0, 1)]),
    "shutil.rmtree": [(0, None)],
    "os.mkdir": [(0, 2)],
    "os.rename": [(0, 2), (1, 3)],
    "os.symlink": [(1, 2)],
}
STARTS_PROGRAM = {"subprocess.Popen", "os.system", "os.exec", "os.posix_spawn", "os.spawn", "os.startfile"}
STARTS_WORKER = "_winapi.CreateProcess"
EVENTS = {"open", "sqlite3.connect", STARTS_WORKER, *STARTS_PROGRAM, *CHANGES_CONTENT, *CHANGES_FOLDER}


def folder_of(descriptor: int | None) -> str:
    if descriptor is None or descriptor < 0:
        return ""
    if sys.platform == "darwin":
        import fcntl

        get_path = 50
        return os.fsdecode(fcntl.fcntl(descriptor, get_path, bytes(1024)).rstrip(b"\0"))
    return os.path.realpath(f"/proc/self/fd/{descriptor}")


def database_of(given: Any) -> str | None:
    """The file that SQLite may change."""
    name = os.fsdecode(given)
    if not name.startswith("file:"):
        return name if name not in ("", ":memory:") else None
    from urllib.parse import urlsplit
    from urllib.request import url2pathname

    address = urlsplit(name)
    only_reads = {"mode=ro", "mode=memory", "immutable=1"} & set(address.query.split("&"))
    return None if only_reads else database_of(url2pathname(address.path))


class Guard:
    def __init__(self) -> None:
        self.is_full = GUARDED_BY != "copy"
        # The host sets this while the top level of a file runs.
        self.is_loading = False
        # The host reads the list, so that a refusal counts even where the code catches it.
        self.refusals: list[str] = []
        # How often the code has changed a file or started a program, or has tried to.
        self.changes = 0

    def refuse(self, what: str) -> None:
        self.refusals.append(what)
        raise PermissionError(f"paretocheck does not let code {what}")

    def check_path(self, given: Any, follows_link: bool, folder: int | None = None, appends: bool = False) -> None:
        if not isinstance(given, (str, bytes, os.PathLike)):
            return
        path = os.path.join(folder_of(folder), os.fsdecode(given))
        parent, name = os.path.split(path)
        # The system follows a link that has a slash after it.
        follows_link = follows_link or name in ("", ".", "..")
        real = os.path.realpath(path) if follows_link else os.path.join(os.path.realpath(parent), name)
        is_meant = appends or not os.path.abspath(path).startswith(SCRATCH)
        if os.path.join(real, "").startswith(ALLOWED) or (is_meant and not self.is_full and not self.is_loading):
            return
        self.refuse(f"change {real}")

    def check_program(self, program: Any) -> None:
        self.changes += 1
        if GUARDED_BY == "hooks" or (self.is_loading and not self.is_full):
            self.refuse(f"start {program}")

    def check(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event in STARTS_PROGRAM or event == STARTS_WORKER:
            self.check_program(arguments[0] or arguments[1])
        elif event == "os.mkdir":
            # Making a folder that is there changes nothing, and os.makedirs does just that.
            if not os.path.isdir(arguments[0]):
                self.check_path(arguments[0], False, arguments[2], appends=True)
        elif event != "open" or arguments[2] & WRITING:
            self.changes += 1
            if event == "open":
                self.check_path(arguments[0], True, appends=bool(arguments[2] & os.O_APPEND))
            elif event == "sqlite3.connect":
                self.check_path(database_of(arguments[0]), True)
            for path, folder in CHANGES_CONTENT.get(event) or CHANGES_FOLDER.get(event, []):
                self.check_path(arguments[path], event in CHANGES_CONTENT, folder and arguments[folder])

    def install(self) -> None:
        sys.addaudithook(lambda event, arguments: self.check(event, arguments) if event in EVENTS else None)
        # multiprocessing and joblib start their workers with this, which raises no event. They would have no hooks.
        with contextlib.suppress(ImportError):
            native: Any = __import__("_posixsubprocess")
            fork_exec = native.fork_exec

            def start_worker(*given: Any) -> Any:
                self.check_program("a worker process")
                return fork_exec(*given)

            native.fork_exec = start_worker
        vars(sys)["paretocheck_guard"] = self


if __name__ == "__main__":
    import runpy

    del sys.argv[0]
    sys.path[0] = os.path.dirname(sys.argv[0])
    Guard().install()
    runpy.run_path(sys.argv[0], run_name="__main__")
