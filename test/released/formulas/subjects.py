def dominates(a, b):
    return a[0] < b[0] and all(x <= y for x, y in zip(a, b))


def crowding_distance(front):
    distances = [0.0] * len(front)
    for i in range(len(front[0]) if front else 0):
        order = sorted(range(len(front)), key=lambda k: front[k][i])
        width = front[order[-1]][i] - front[order[0]][i]
        distances[order[0]] = distances[order[-1]] = float("inf")
        for before, here, after in zip(order, order[1:], order[2:]):
            distances[here] += (front[after][i] - front[before][i]) / width
    return distances


def igd(front, reference):
    gaps = [min(sum((x - y) ** 2 for x, y in zip(p, r)) ** 0.5 for p in front) for r in reference]
    return sum(gaps) / len(gaps)
