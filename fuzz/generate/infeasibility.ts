import type { Level } from "../../spec/level.ts";
import type { Random } from "../../base/random.ts";

const FEW_AMOUNTS = [[1], [1, 2], [0.5, 1, 2, 3]];
const PLAIN_AMOUNTS = [0.001, 0.01, 0.1, 0.5, 1, 2, 7, 30, 100, 1000];
const ORDINARY_AMOUNTS = [...PLAIN_AMOUNTS, 1e-12, 1e-7, 1 + 1e-9, 1e9];

/** How infeasible each sample of one case is. Few amounts make ties, and a run often starts with nothing feasible. */
export function infeasibilities(random: Random, level: Level, mostlyFeasible: boolean): () => number {
  const share = random.pick(mostlyFeasible ? [0, 0.05, 0.2] : [0.1, 0.3, 0.3, 0.6, 0.9, 1]);
  const amounts = random.pick([...FEW_AMOUNTS, level === "plain" ? PLAIN_AMOUNTS : ORDINARY_AMOUNTS]);
  let infeasibleStart = !mostlyFeasible && random.chance(0.3) ? 1 + random.below(8) : 0;
  return () => (infeasibleStart-- > 0 || random.chance(share) ? random.pick(amounts) : 0);
}
