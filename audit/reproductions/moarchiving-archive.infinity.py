# This script shows a fault in get_mo_archive, or get_cmo_archive of moarchiving 1.1.0.
# An infinite value gives a crash or a wrong front.
# Run it as: python moarchiving-archive.infinity.py
# Its last assertion fails until the fault is fixed.
import random
import moarchiving

random.seed(147942991)
archive = moarchiving.get_mo_archive(n_obj=3)

def call(points):
    archive.add(points[0]) if len(points) == 1 else archive.add_list(points)
    return list(archive)

steps = [
    [[0.0, 0.0, -float("inf")]],
]
after_step = []
for points in steps:
    answer = call(points)
    members = [[float(x) for x in one] for one in answer]
    after_step.append(members)

print(members)
assert all(any(member[:3] == point[:3] for step in steps for point in step) for member in members), "It holds (-Infinity, -Infinity, Infinity), which was never offered."
