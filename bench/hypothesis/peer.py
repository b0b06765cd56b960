"""peer.py CLASS SEED SECONDS: the property that a careful user of Hypothesis would write. Exits 1 on a violation."""

from __future__ import annotations

import os
import sys
import time

import faulty
from faulty import Point, at_most
from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st

Archive = getattr(faulty, sys.argv[1])
END = time.monotonic() + float(sys.argv[3])
# Small integers for ties and duplicates, and the doubles of paretocheck's default domain.
VALUES = [st.integers(-5, 5).map(float), st.integers(0, 1000).map(float), st.floats(-1e15, 1e15)]


@st.composite
def streams(draw: st.DrawFn) -> list[Point]:
    objectives = draw(st.integers(1, 8))
    values = draw(st.sampled_from(VALUES))
    point = st.lists(values, min_size=objectives, max_size=objectives)
    points = draw(st.lists(point, min_size=draw(st.sampled_from([1, 1, 1, 20, 100]))))
    if objectives > 1 and draw(st.booleans()):
        # Independent points seldom make a wide front, and points on a plane do.
        points = [[*one[:-1], -sum(one[:-1])] for one in points] + draw(st.lists(point))
    return points


def front_of(points: list[Point]) -> set[tuple[float, ...]]:
    return {tuple(p) for p in points if not any(q != p and at_most(q, p) for q in points)}


@seed(int(sys.argv[2]))
@settings(max_examples=10**9, deadline=None, database=None, suppress_health_check=list(HealthCheck))
@given(streams())
def keeps_the_front(points: list[Point]) -> None:
    archive = Archive()
    for point in points:
        archive.add(list(point))
    # Leaving at once keeps Hypothesis's shrinking out of its time.
    if sorted(map(tuple, archive.members)) != sorted(front_of(points)):
        os._exit(1)
    if time.monotonic() > END:
        os._exit(0)


try:
    keeps_the_front()
except Exception as error:
    print(repr(error), file=sys.stderr)
    sys.exit(2)
