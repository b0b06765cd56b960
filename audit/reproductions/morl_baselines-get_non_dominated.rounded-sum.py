# morl_baselines.common.pareto:get_non_dominated 1.3.0 breaks pareto-only: no sample in the history dominates a member.
# Run it as: python morl_baselines-get_non_dominated.rounded-sum.py
# Its last assertion fails until the fault is mended.
from morl_baselines.common.pareto import get_non_dominated

points = [[0.01, 900000000000000.0], [0.0, 900000000000000.0]]
answer = get_non_dominated([list(point) for point in points])
members = [[float(x) for x in one] for one in answer]

print(members)
assert [0.0, 900000000000000.0] not in members, "It holds (0, 9e14), though the better (0.01, 9e14) was offered."
