# moarchiving:archive 1.1.0 breaks membership: every member is in the history.
# Run it as: python moarchiving-archive.infinity.py
# Its last assertion fails until the fault is mended.
import moarchiving

archive = moarchiving.get_mo_archive(n_obj=3)
steps = [
    [[0.0, 0.0, -float("inf")]],
]
for points in steps:
    solutions = points
    archive.add(points[0]) if len(points) == 1 else archive.add_list(points)
    members = [list(one) for one in archive]

print(members)
assert all(any(member == point[: 3] for step in steps for point in step) for member in members), "It holds (-Infinity, -Infinity, Infinity), which was never offered."
