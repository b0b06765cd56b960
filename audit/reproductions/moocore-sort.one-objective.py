# moocore:sort 0.3.2 breaks ranks: a sort puts each point in its front.
# Run it as: python moocore-sort.one-objective.py
# Its last assertion fails until the fault is mended.
import moocore

points = [[0.0], [1.0]]
solutions = points
ranks = moocore.pareto_rank(points, maximise=[False])
ranked = [[one for one, rank in zip(solutions, ranks) if rank == k] for k in range(min(ranks), max(ranks) + 1)]
fronts = [[list(one) for one in front] for front in ranked if len(front) > 0]

print(fronts)
expected = [[[0.0]], [[1.0]]]
assert [sorted(front) for front in fronts] == expected, "(0) belongs in front 1, and it is in front 2."
