"""The whole protocol by hand, around Platypus's EpsilonBoxArchive (pip install platypus-opt).

paretocheck fuzz --exec "python3 examples/platypus_adapter.py" --claim eps-coverage
"""

import json
import sys

from platypus import Direction, EpsilonBoxArchive, Problem, Solution

for line in sys.stdin:
    request = json.loads(line)
    reply: dict[str, object]
    if request["op"] == "hello":
        accepts = {"epsilonKinds": ["additive"], "domains": ["ordinary"], "maxSamples": 300}
        reply = {"protocol": 1, "name": "Platypus EpsilonBoxArchive", "claims": ["eps-coverage"], "accepts": accepts}
    elif request["op"] == "reset":
        problem = Problem(0, request["objectives"])
        for i, sense in enumerate(request["sense"]):
            problem.directions[i] = Direction.MINIMIZE if sense == "min" else Direction.MAXIMIZE
        archive = EpsilonBoxArchive(request["epsilon"]["values"])
        reply = {"ok": True}
    else:
        for point in request["points"]:
            solution = Solution(problem)
            for i, value in enumerate(point):
                solution.objectives[i] = float(value)
            archive.add(solution)
        reply = {"archive": [member.objectives[:] for member in archive]}
    print(json.dumps(reply), flush=True)
