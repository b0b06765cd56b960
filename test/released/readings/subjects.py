def beats(a, b):
    return all(x <= y for x, y in zip(a, b)) and list(a) != list(b)


def ranked(population):
    """Right, but for a tie in one objective."""
    fronts, left = [], list(population)
    while left:
        fronts.append([p for p in left if not any(all(map(float.__lt__, q.cost, p.cost)) for q in left)])
        left = [p for p in left if p not in fronts[-1]]
    return fronts


class Keeper:
    def __init__(self):
        self.entries = []

    def insert(self, name, values):
        if not any(beats(held, values) for _, held in self.entries):
            self.entries = [entry for entry in self.entries if not beats(values, entry[1])] + [(name, values)]


def short_mask(points):
    return [not any(beats(q, p) for q in points) for p in points][:12]


class Standard:
    def __init__(self, capacity):
        self.capacity, self.members = capacity, []

    def add(self, point):
        if not any(beats(member, point) for member in self.members):
            self.members = [member for member in self.members if not beats(point, member)][-self.capacity :] + [point]
