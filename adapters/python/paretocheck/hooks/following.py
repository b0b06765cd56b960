from __future__ import annotations

from typing import Any, Callable


class Following:
    """Takes the place of an object's method, and calls `action` after it. Unlike a closure, it can be pickled."""

    def __init__(self, holder: Any, name: str, action: Callable[..., None]) -> None:
        self.holder, self.name, self.action = holder, name, action
        self.earlier = vars(holder).get(name)
        setattr(holder, name, self)

    def __call__(self, *arguments: Any, **keywords: Any) -> Any:
        method = self.earlier or getattr(type(self.holder), self.name).__get__(self.holder)
        returned = method(*arguments, **keywords)
        self.action(*arguments, *keywords.values())
        return returned
