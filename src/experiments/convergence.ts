import { convergenceFigure } from "../../reports/plot/convergence-figure.ts";
import { alignColumns } from "../../reports/step-table.ts";
import { rough } from "../../reports/words.ts";
import { mixSeeds, Random } from "../../base/random.ts";
import type { Exhibit, Result } from "../../results/result.ts";
import { keyOf, type Vector } from "../../spec/vector.ts";
import { recordStream } from "./evolve.ts";
import { exactFront } from "./exact-front.ts";
import { type Instance, knapsackProblem } from "./knapsack.ts";
import { observe, paperConfig } from "./observe.ts";
import type { Pacing } from "./pacing.ts";

const RIVALS = [
  { name: "nsga2", caption: "NSGA-II, capacity 20", config: paperConfig(2, { capacity: 20 }), claims: ["bounded"] },
  { name: "spea", caption: "SPEA, capacity 20", config: paperConfig(2, { capacity: 20 }), claims: ["bounded"] },
  {
    name: "eps-pareto",
    caption: "Algorithm 3, ε = 0.01",
    config: paperConfig(2, { epsilon: 0.01 }),
    claims: ["theorem-2"],
  },
];

/** Section 5.1, and Figure 4. */
export async function convergence(
  instance: Instance,
  evaluations: number,
  seed: number,
  pacing: Pacing,
): Promise<{ results: Result[]; exhibit: Exhibit }> {
  const front = await exactFront(instance, pacing);
  const exact = new Set(front.map(keyOf));
  const onFront = (points: readonly Vector[]) => points.filter((point) => exact.has(keyOf(point)));
  const stream = await recordStream(
    knapsackProblem(instance),
    "NSGA-II",
    evaluations,
    new Random(mixSeeds(seed, 1)),
    pacing,
  );
  const runs = [];
  for (const { name, caption, config, claims } of RIVALS) {
    const dropped = new Set<string>();
    const observed = await observe(name, config, stream, {
      ...pacing,
      title: `5.1 ${name}`,
      claims,
      onRemoved: (member) => dropped.add(keyOf(member)),
    });
    for (const member of observed.atEnd) dropped.delete(keyOf(member));
    runs.push({ ...observed, name, caption, lost: [...dropped].filter((key) => exact.has(key)).length });
  }
  const archives = runs.map(({ name, atEnd, deteriorations, lost, result }) => ({
    name,
    members: atEnd.length,
    onExactFront: onFront(atEnd).length,
    deteriorations: deteriorations[0] + deteriorations[1],
    deteriorationsInSecondHalf: deteriorations[1],
    lostParetoPoints: lost,
    smallestEpsilon: Number(rough(result.smallestEpsilon?.value ?? NaN)),
  }));
  const generated = onFront(runs[0].ledger.front.all().map((sample) => sample.value)).length;
  const header = [
    "archive",
    "members",
    "on the exact front",
    "deteriorations",
    "in the second half",
    "Pareto points lost",
    "ε achieved",
  ];
  return {
    results: runs.map((run) => run.result),
    exhibit: {
      title: "Section 5.1: convergence on the knapsack problem",
      lines: [
        `${evaluations.toLocaleString("en-US")} evaluations. The exact front has ${front.length} points, and the generator reached ${generated} of them.`,
        ...alignColumns([header, ...archives.map((row) => Object.values(row).map(String))]),
      ],
      data: { evaluations, exactFront: front, generated, archives },
      svg: convergenceFigure(front, runs, evaluations),
      file: "figure-4.svg",
    },
  };
}
