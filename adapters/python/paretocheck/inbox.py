"""Carries what worker processes evaluate to the process that writes the recording."""

from __future__ import annotations

import contextlib
import os
import sys
import threading
import time


class Inbox:
    """A folder beside the recording, with a file for each batch. It is there only while it holds one."""

    def __init__(self, recording: str, identity: bytes) -> None:
        self.folder = f"{recording}.workers-{identity.hex()}"
        self.maker = self.reader = os.getpid()

    def post(self, batch: bytes) -> None:
        """Does nothing in the process that ends the generations."""
        if os.getpid() == self.reader:
            return
        processes = sys.modules.get("multiprocessing")
        parent = processes and processes.parent_process()
        name = f"{time.time_ns()}.{threading.get_ident()}.{os.getpid()}.{parent.pid if parent else os.getppid()}"
        path = os.path.join(self.folder, name)
        # The reader may remove the folder at any moment at which it is empty.
        while os.path.isdir(os.path.dirname(self.folder)):
            with contextlib.suppress(FileExistsError):
                os.mkdir(self.folder)
            with contextlib.suppress(FileNotFoundError):
                with open(f"{path}.part", "wb") as file:
                    file.write(batch)
                return os.replace(f"{path}.part", path)

    def collect(self) -> list[bytes]:
        """The batches of this process's workers, oldest first. Another process may run a copy of the run by itself."""
        self.reader, own = os.getpid(), str(os.getpid())
        batches = []
        try:
            names = sorted(os.listdir(self.folder))
        except OSError:
            return []
        for name in names:
            sender, parent = name.split(".")[-2:]
            if parent == "part" or not (self.reader == self.maker or own in (sender, parent)):
                continue
            with open(os.path.join(self.folder, name), "rb") as file:
                # What this process evaluated itself, it still has.
                batches += [file.read()] if sender != own else []
            os.remove(os.path.join(self.folder, name))
        with contextlib.suppress(OSError):
            os.rmdir(self.folder)
        return batches
