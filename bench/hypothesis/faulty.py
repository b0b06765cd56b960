"""Faults of test/corpus, in Python. Each class has one slip."""

from __future__ import annotations

import struct
from operator import le, lt

Point = list[float]


def at_most(a: Point, b: Point) -> bool:
    return all(map(le, a, b))


def single(point: Point) -> Point:
    return [struct.unpack("f", struct.pack("f", x))[0] for x in point]


class Front:
    claims = ("pareto-front", "no-duplicates")

    def __init__(self) -> None:
        self.members: list[Point] = []

    def dominates(self, a: Point, b: Point) -> bool:
        return at_most(a, b) and a != b

    def same(self, a: Point, b: Point) -> bool:
        return a == b

    def survivors(self, point: Point) -> list[Point]:
        return [member for member in self.members if not self.dominates(point, member)]

    def add(self, point: Point) -> None:
        if not any(self.dominates(member, point) or self.same(member, point) for member in self.members):
            self.members = [*self.survivors(point), point]


class KeepsDuplicates(Front):
    def same(self, a: Point, b: Point) -> bool:
        return False


class StrictInEveryObjective(Front):
    def dominates(self, a: Point, b: Point) -> bool:
        return all(map(lt, a, b))


class DuplicateByFirstTwo(Front):
    def same(self, a: Point, b: Point) -> bool:
        return a[:2] == b[:2]


class DuplicateAsSortedValues(Front):
    def same(self, a: Point, b: Point) -> bool:
        return sorted(a) == sorted(b)


class StrictnessBySum(Front):
    def dominates(self, a: Point, b: Point) -> bool:
        return at_most(a, b) and sum(a) < sum(b)


class SinglePrecision(Front):
    def dominates(self, a: Point, b: Point) -> bool:
        return super().dominates(single(a), single(b))


class ToleranceOf1e9(Front):
    def same(self, a: Point, b: Point) -> bool:
        return all(abs(x - y) < 1e-9 for x, y in zip(a, b))


class ReadsSevenObjectives(Front):
    def dominates(self, a: Point, b: Point) -> bool:
        return super().dominates(a[:7], b[:7])


class RemovesWhileIterating(Front):
    def survivors(self, point: Point) -> list[Point]:
        for member in self.members:
            if self.dominates(point, member):
                self.members.remove(member)
        return self.members


class RemovesAtMostSixteen(Front):
    def survivors(self, point: Point) -> list[Point]:
        beaten = [member for member in self.members if self.dominates(point, member)][:16]
        return [member for member in self.members if member not in beaten]


class ByteSizedCount(Front):
    def survivors(self, point: Point) -> list[Point]:
        return super().survivors(point)[-254:]


class TreeOverflowsInManyObjectives(Front):
    def survivors(self, point: Point) -> list[Point]:
        left = super().survivors(point)
        return left[-127:] if len(point) > 3 else left
