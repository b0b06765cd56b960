"""`write_guard.py SCRIPT ARGUMENTS…` runs a script on a copy of the project, and refuses changes outside that copy."""

from __future__ import annotations

import os
import runpy
import sys
from typing import Any

WRITABLE = os.environ["PARETOCHECK_WRITABLE"] + os.sep
# Libraries such as matplotlib keep caches that take seconds to build again.
CACHES = os.path.join(os.path.realpath(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")), "")
ALLOWED = (WRITABLE, os.path.join(CACHES, "matplotlib", ""), "/dev/", "/proc/")
WRITING = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC | os.O_APPEND
# For each audit event, the places of the arguments that it changes. The first kind follows a link; the second does not.
CHANGES_CONTENT = {
    **dict.fromkeys(["os.truncate", "os.chmod", "os.chown", "os.utime", "os.setxattr", "os.removexattr"], (0,)),
    "os.link": (0, 1),
    "sqlite3.connect": (0,),
}
CHANGES_FOLDER = {
    **dict.fromkeys(["os.remove", "os.rmdir", "os.mkdir", "shutil.rmtree"], (0,)),
    "os.rename": (0, 1),
    "os.symlink": (1,),
}
STARTS_PROGRAM = {"subprocess.Popen", "os.system", "os.exec", "os.posix_spawn", "os.spawn", "os.startfile"}

# The host reads the list, so that a refusal counts even where the code catches it.
refusals: list[str] = vars(sys).setdefault("paretocheck_refusals", [])


def refuse(what: str) -> None:
    refusals.append(what)
    raise PermissionError(f"paretocheck scan does not let code {what}")


def check_path(given: Any, follows_link: bool) -> None:
    if not isinstance(given, (str, bytes, os.PathLike)):
        return
    path = os.fsdecode(given)
    folder, name = os.path.split(path.rstrip(os.sep))
    real = os.path.realpath(path) if follows_link else os.path.join(os.path.realpath(folder), name)
    if not os.path.join(real, "").startswith(ALLOWED):
        refuse(f"change {real}")


def audit(event: str, arguments: tuple[Any, ...]) -> None:
    if event == "open" and arguments[2] & WRITING:
        check_path(arguments[0], True)
    elif event in STARTS_PROGRAM:
        refuse(f"start {arguments[0]}")
    # Making a folder that is there changes nothing, and os.makedirs does just that.
    elif event != "os.mkdir" or not os.path.isdir(arguments[0]):
        for place in CHANGES_CONTENT.get(event) or CHANGES_FOLDER.get(event, ()):
            check_path(arguments[place], event in CHANGES_CONTENT)


if __name__ == "__main__":
    del sys.argv[0]
    sys.path[0] = os.path.dirname(sys.argv[0])
    sys.addaudithook(audit)
    runpy.run_path(sys.argv[0], run_name="__main__")
