import { noDeterioration } from "../../spec/claims/no-deterioration.ts";
import { distributionFigure } from "../../reports/plot/distribution-figure.ts";
import { alignColumns } from "../../reports/step-table.ts";
import { rough } from "../../reports/words.ts";
import { factorNeeded, uniformEpsilon } from "../../spec/epsilon.ts";
import { boxOf } from "../../spec/grid.ts";
import { Order } from "../../spec/order.ts";
import { mixSeeds, Random } from "../../base/random.ts";
import type { Exhibit, Result } from "../../results/result.ts";
import { keyOf, type Vector } from "../../spec/vector.ts";
import { recordStream } from "./evolve.ts";
import { observe, paperConfig } from "./observe.ts";
import type { Pacing } from "./pacing.ts";
import { sphereMesh, sphereProblem } from "./sphere.ts";

const EPSILON = 0.05;
const RIVALS = [
  {
    name: "ar1",
    caption: "AR-1, capacity 50",
    config: paperConfig(3, { capacity: 50 }),
    claims: ["bounded", noDeterioration.id],
  },
  {
    name: "eps-pareto",
    caption: "Algorithm 3, ε = 0.05",
    config: paperConfig(3, { epsilon: EPSILON }),
    claims: ["theorem-2"],
  },
];

/** Section 5.2, and Figure 5. */
export async function distribution(
  evaluations: number,
  seed: number,
  pacing: Pacing,
): Promise<{ results: Result[]; exhibit: Exhibit }> {
  const order = new Order(["max", "max", "max"]);
  const mesh = sphereMesh();
  const box = (point: Vector) => boxOf(uniformEpsilon("multiplicative", EPSILON, 3), point).map(Number);
  const crossed = [...new Map(mesh.map(box).map((one) => [keyOf(one), one])).values()];
  const best = order.paretoSet(crossed);
  const unit = uniformEpsilon("multiplicative", 1, 3);
  const neededFor = (members: readonly Vector[]) =>
    mesh.reduce(
      (most, point) => Math.max(most, Math.min(...members.map((member) => factorNeeded(order, unit, member, point)))),
      0,
    );

  const stream = await recordStream(sphereProblem, "NSGA", evaluations, new Random(mixSeeds(seed, 2)), pacing);
  const runs = [];
  for (const { name, caption, config, claims } of RIVALS) {
    const { result, atEnd } = await observe(name, config, stream, { ...pacing, title: `5.2 ${name}`, claims });
    runs.push({ result, atEnd, name, caption });
  }
  const archives = runs.map(({ name, atEnd, result }) => ({
    name,
    members: atEnd.length,
    bestBoxesHeld: best.filter((one) => atEnd.some((member) => keyOf(box(member)) === keyOf(one))).length,
    epsilonOverSamples: Number(rough(result.smallestEpsilon?.value ?? NaN)),
    epsilonOverSphere: Number(rough(neededFor(atEnd))),
  }));
  const header = ["archive", "members", "non-dominated boxes held", "ε achieved over the samples", "over the sphere"];
  return {
    results: runs.map((run) => run.result),
    exhibit: {
      title: "Section 5.2: distribution on the sphere",
      lines: [
        `${evaluations.toLocaleString("en-US")} evaluations. The Pareto set crosses ${crossed.length} boxes, of which ${best.length} are non-dominated.`,
        ...alignColumns([header, ...archives.map((row) => Object.values(row).map(String))]),
      ],
      data: { evaluations, boxes: crossed.length, nonDominatedBoxes: best.length, archives },
      svg: distributionFigure({ crossed, best, epsilon: EPSILON }, runs),
      file: "figure-5.svg",
    },
  };
}
