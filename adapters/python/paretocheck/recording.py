"""The file of one run. It can be pickled and copied with the optimiser, and each copy goes on from where it stood."""

from __future__ import annotations

import glob
import json
import os
import threading
import warnings
import zlib
from itertools import count
from typing import Any, Callable

FORMAT = 1
SET_ASIDE = ".before-resume-"


def created(name_for: Callable[[int], str], first: int) -> str:
    """Makes an empty file under the first name that is free, so that no other process can take the same."""
    for number in count(first):
        try:
            open(name_for(number), "xb").close()
            break
        except FileExistsError:
            continue
    return name_for(number)


def next_file(path: str) -> str:
    stem, extension = os.path.splitext(path)
    free = created(lambda number: f"{stem}-{number}{extension}", 2)
    warnings.warn(f"{path} holds another run, so this one is recorded in {free}.", stacklevel=2)
    return free


def stamp_of(path: str) -> tuple[int, int] | None:
    try:
        status = os.stat(path)
    except OSError:
        return None
    return status.st_size, status.st_mtime_ns


class Recording:
    def __init__(self, path: str, header: dict[str, Any]) -> None:
        # The run may change its folder, and a checkpoint may be loaded on another machine.
        self.path, self.given_path = os.path.abspath(path), path
        self.header = header
        self.generations = 0
        self.evaluated: list[bytes] = []
        self.lock = threading.RLock()
        self.is_copy = False
        # What this run has written, and how the file looked just after.
        self.length, self.checksum = 0, 0
        self.stamp: tuple[int, int] | None = None
        self._start()

    def __getstate__(self) -> dict[str, Any]:
        with self.lock:
            return {**vars(self), "evaluated": list(self.evaluated), "lock": None, "is_copy": True}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, lock=threading.RLock())

    def describe(self, **header: Any) -> None:
        """Changes the first line, before any generation is written."""
        self.find_place()
        self.header = {**self.header, **header}
        self._start()

    def name_problem(self, problem: Any, variables: int) -> None:
        """Unless the user has named it. Only runs of one problem share a reference point."""
        if not self.header.get("problem") or self.header.get("problem_inferred"):
            self.describe(problem=f"{type(problem).__name__} with {variables} variables", problem_inferred=True)

    def end_generation(self, kept: bytes, overlapped: bool = False) -> None:
        """Call `find_place` first."""
        mark = b',"overlapped":true' if overlapped else b""
        self._write(b'{"evaluated":[%b],"kept":%b%b}\n' % (b",".join(self.evaluated), kept, mark), "ab")
        self.evaluated = []
        self.generations += 1

    def find_place(self) -> bool:
        """Makes the file end with this run's last generation. False if the earlier generations are gone."""
        if not self.is_copy and stamp_of(self.path) == self.stamp:
            return True
        is_copy, self.is_copy = self.is_copy, False
        if not os.path.isdir(os.path.dirname(self.path)):
            self.path = os.path.abspath(self.given_path)
        home = self.path.split(SET_ASIDE)[0]
        places = [self.path, home, *sorted(glob.glob(glob.escape(home + SET_ASIDE) + "*"))]
        source = next((place for place in places if self._own_part(place) is not None), None)
        # A run that was going on when another resumed stays with its file, wherever that was moved.
        if source and os.path.getsize(source) == self.length and (source == self.path or not is_copy):
            self.path, self.stamp = source, stamp_of(source)
            return True
        if self.generations == 0:
            self.path = next_file(home) if os.path.exists(home) else home
            self._start()
            return True
        own_part = self._own_part(source) if source else None
        self.path = home
        self._set_aside()
        if own_part is not None:
            self._write(own_part, "wb")
            return True
        warnings.warn(f"The start of this run is no longer in {home}, so its recording begins here.", stacklevel=2)
        self.generations = 0
        self._start()
        return False

    def _own_part(self, path: str) -> bytes | None:
        """The start of the file, if that is what this run has written."""
        try:
            with open(path, "rb") as file:
                start = file.read(self.length)
        except OSError:
            return None
        return start if len(start) == self.length and zlib.crc32(start) == self.checksum else None

    def _set_aside(self) -> None:
        if not os.path.isfile(self.path):
            return
        with open(self.path, "rb") as file:
            has_generations = bool(file.readline() and file.readline())
        if has_generations:
            aside = created(lambda number: f"{self.path}{SET_ASIDE}{number}", 1)
            os.replace(os.path.realpath(self.path), aside)
            warnings.warn(f"The run resumes from a checkpoint. What {self.path} held is now in {aside}.", stacklevel=2)

    def _start(self) -> None:
        self._write(json.dumps({"paretocheck": "recording", "format": FORMAT, **self.header}).encode() + b"\n", "wb")

    def _write(self, data: bytes, mode: str) -> None:
        with open(self.path, mode) as file:
            file.write(data)
        if mode == "wb":
            self.length, self.checksum = 0, 0
        self.length += len(data)
        self.checksum = zlib.crc32(data, self.checksum)
        self.stamp = stamp_of(self.path)
