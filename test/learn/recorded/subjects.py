"""Code whose trials are recorded for recorded.test.ts."""


def beats(a, b):
    return list(a) != list(b) and all(x >= y for x, y in zip(a, b))


def best_designs(designs):
    return [d for d in designs if not any(beats((e.gain, -e.cost), (d.gain, -d.cost)) for e in designs)]


class Keeper:
    def __init__(self):
        self.front = []

    def offer(self, point):
        if not any(beats(point, member) for member in self.front):
            self.front = [member for member in self.front if not beats(member, point)] + [point]
