"""Connects a recording to the optimisers that we know. A hook is pickled and copied with its algorithm."""

from .optuna import OptunaHook, optuna_key
from .platypus import PlatypusHook
from .pymoo import PymooHook

__all__ = ["OptunaHook", "PlatypusHook", "PymooHook", "optuna_key"]
