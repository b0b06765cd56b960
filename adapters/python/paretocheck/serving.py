"""`paretocheck.serve`: the standard shapes over the protocol, with no calling code."""

from __future__ import annotations

import inspect
import json
import os
import random
import sys
from dataclasses import dataclass
from typing import Any, Callable, List

from .outline import declaration_of, signature
from .protocol import Listing, Misuse, Reply, Request, Subject
from .serialise import Serialiser

with open(os.path.join(os.path.dirname(__file__), "parameters.json"), encoding="utf-8") as table:
    PARAMETERS: dict[str, list[str]] = json.load(table)
VIOLATIONS = PARAMETERS.pop("violation")
# What a parameter is given, by its name.
SETTINGS = {name: setting for setting, names in PARAMETERS.items() for name in names}

Stepper = Callable[[List[List[float]]], Reply]


@dataclass
class Config:
    objectives: int
    sense: list[str]
    epsilon: list[float] | None
    epsilon_kind: str | None
    capacity: int | None
    seed: int
    # Each sample then has one more value, its constraint violation.
    constraints: bool = False


@dataclass
class ServedCase:
    step: Stepper

    def started(self) -> Reply:
        return {}

    def add(self, points: list[list[float]]) -> Reply:
        return self.step(points)


def config_of(request: Request) -> Config:
    epsilon, seed = request.get("epsilon") or {}, request["seed"]
    random.seed(seed)
    if "numpy" in sys.modules:
        sys.modules["numpy"].random.seed(seed % 2**32)
    values = [float(value) for value in epsilon["values"]] if epsilon else None
    capacity, constraints = request.get("capacity"), request.get("constraints", False)
    return Config(request["objectives"], request["sense"], values, epsilon.get("kind"), capacity, seed, constraints)


def parameters_of(target: Any) -> list[inspect.Parameter]:
    try:
        parameters = signature(target).parameters.values()
    except (TypeError, ValueError):
        return []
    return [p for p in parameters if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]


class Wishes:
    """The parts of the config that some parameters ask for, and what follows about the configs they can take."""

    def __init__(self, owner: str, parameters: list[inspect.Parameter]) -> None:
        unknown = [p.name for p in parameters if p.name not in SETTINGS and p.default is p.empty]
        if unknown:
            known = "config, objectives, sense, epsilon, epsilon_kind, capacity, seed"
            raise Misuse(f'{owner} has a parameter "{unknown[0]}". Give it a default, or name it one of: {known}.')
        self.wanted = {SETTINGS[p.name]: p for p in parameters if p.name in SETTINGS}
        epsilon = self.wanted.get("epsilon")
        self.one_epsilon = epsilon is not None and (
            epsilon.annotation in (float, "float") or isinstance(epsilon.default, (int, float))
        )

    def arguments(self, config: Config) -> dict[str, Any]:
        values = {**vars(config), "config": config}
        if self.one_epsilon and config.epsilon:
            values["epsilon"] = config.epsilon[0]
        return {p.name: values[setting] for setting, p in self.wanted.items() if values[setting] is not None}

    def declare(self) -> tuple[dict[str, Any], dict[str, Any]]:
        accepts: dict[str, Any] = {"uniformEpsilon": self.one_epsilon}
        assumes: dict[str, Any] = {}
        needed = {setting for setting, p in self.wanted.items() if p.default is not None}
        if "capacity" in needed:
            accepts["capacities"] = {}
        if "epsilon" in needed:
            assumes["epsilonKinds"] = ["additive", "multiplicative"] if "epsilon_kind" in self.wanted else ["additive"]
        if "sense" not in self.wanted and "config" not in self.wanted:
            assumes["senses"] = ["min"]
        return accepts, assumes


def takes_violations(code: Any) -> bool:
    return code is not None and any(p.name in VIOLATIONS for p in parameters_of(code))


def apart(points: list[list[float]], config: Config) -> tuple[list[list[float]], list[float]]:
    """The objectives of each sample, and its constraint violation."""
    if not config.constraints:
        return points, [0.0] * len(points)
    return [point[:-1] for point in points], [point[-1] for point in points]


def object_stepper(archive: Any, config: Config) -> Stepper:
    """Whatever `add` returns is ignored: only the members count."""
    add_all, add = getattr(archive, "add_all", None), getattr(archive, "add", None)
    in_force = getattr(archive, "epsilon_in_force", lambda: None)
    if not (add_all or add) or not (hasattr(archive, "members") or hasattr(archive, "__iter__")):
        raise Misuse(f"{type(archive).__name__} needs add(point) or add_all(points), and members().")

    constrained, listing = takes_violations(add_all or add), Listing()

    def step(points: list[list[float]]) -> Reply:
        arguments = apart(points, config) if constrained else (points,)
        if add_all:
            add_all(*arguments)
        else:
            for one in zip(*arguments):
                archive.add(*one)
        members = getattr(archive, "members", archive)
        return listing.reply(members() if callable(members) else members, in_force())

    return step


def shape_of(target: Any, parameters: list[inspect.Parameter]) -> str:
    if inspect.isclass(target) or not parameters or parameters[0].name in SETTINGS:
        return "archive"
    second = parameters[1] if len(parameters) > 1 else None
    sized = second is not None and (
        SETTINGS.get(second.name) == "capacity" or (second.name not in SETTINGS and second.default is second.empty)
    )
    return "selection" if sized else "filter"


def define_formula(target: Any, shape: str) -> Subject:
    """A predicate gets two points, a crowding distance the front, and an indicator the points and their references."""

    def start(request: Request) -> ServedCase:
        def step(points: list[list[float]]) -> Reply:
            given: dict[str, list[Any]] = {
                "dominance": points,
                "crowding": [points],
                "indicator": [points, request.get("references")],
            }
            return {"value": Serialiser([]).serialise(target(*given[shape]))}

        return ServedCase(step)

    return Subject({**declaration_of(target), "as": shape}, start)


def define(target: Any, shape: str = "") -> Subject:
    declared = declaration_of(target)
    if not callable(target):
        raise Misuse(f"An archive is a class or a function, not a {declared['name']}.")
    if shape in ("dominance", "crowding", "indicator"):
        return define_formula(target, shape)
    violations = next((p.name for p in parameters_of(target) if p.name in VIOLATIONS), None)
    parameters = [p for p in parameters_of(target) if p.name != violations]
    shape = shape or shape_of(target, parameters)
    wishes = Wishes(declared["name"], parameters[{"archive": 0, "filter": 1, "sort": 1, "selection": 2}[shape] :])
    accepts, assumes = wishes.declare()
    as_array = bool(parameters) and "ndarray" in str(parameters[0].annotation).lower()

    def start(config: Config) -> Stepper:
        arguments = wishes.arguments(config)
        if shape == "archive":
            return object_stepper(target(**arguments), config)

        def call(samples: list[list[float]]) -> Any:
            points, amounts = apart(samples, config)
            size = [min(config.capacity or len(points), len(points))] if shape == "selection" else []
            more = {violations: amounts} if violations else {}
            return target(sys.modules["numpy"].array(points) if as_array else points, *size, **arguments, **more)

        # The harness keeps the pool, and works out what an answer means.
        if shape == "sort":
            return lambda samples: {"ranks": Serialiser([]).serialise(call(samples))}
        return lambda pool: {"answer": [Serialiser([]).serialise(list(call(pool)))]}

    if shape == "selection":
        accepts["capacities"] = {}
    if violations or takes_violations(getattr(target, "add_all", None) or getattr(target, "add", None)):
        accepts["constraints"] = True
    hello = {**declared, "as": shape, "accepts": {**accepts, **declared["accepts"]}, "assumes": assumes}
    hello["pools"] = shape in ("filter", "selection")
    return Subject(hello, lambda request: ServedCase(start(config_of(request))))
