import loadHighs from "highs";
import type { Vector } from "../../spec/vector.ts";
import type { Instance } from "./knapsack.ts";

export interface Sweep {
  readonly instance: Instance;
  /** The demands on the second profit: from the first up to, but not including, the second. */
  readonly demands: readonly [number, number];
}

const OPTIONS = {
  // Profits are whole numbers, so a gap below 1 is no gap.
  mip_rel_gap: 0,
  mip_abs_gap: 0.5,
  // On three constraints, restarts, cuts and most heuristics cost several times what plain branching does.
  mip_allow_restart: false,
  mip_allow_cut_separation_at_nodes: false,
  mip_pool_soft_limit: 1,
  mip_pscost_minreliable: 0,
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
};

const linear = (coefficients: readonly number[]) =>
  coefficients.map((coefficient, item) => `${coefficient} x${item}`).join(" + ");

const highs = await (loadHighs as unknown as typeof loadHighs.default)();

/** The ε-constraint method: the best first profit for ever higher demands on the second. Runs on a worker thread. */
export default function sweep({ instance: [first, second], demands: [from, to] }: Sweep): Vector[] {
  const points: Vector[] = [];
  for (let demand = from; demand < to; demand = points[points.length - 1][1] + 1) {
    const model = [
      `Maximize profit: ${linear(first.profits)}`,
      `Subject To first: ${linear(first.weights)} <= ${first.capacity}`,
      `second: ${linear(second.weights)} <= ${second.capacity}`,
      `demand: ${linear(second.profits)} >= ${demand}`,
      `Binary ${first.weights.map((_, item) => `x${item}`).join(" ")}`,
      "End",
    ].join("\n");
    const solution = highs.solve(model, OPTIONS);
    if (solution.Status === "Infeasible") break;
    if (solution.Status !== "Optimal")
      throw new Error(`The integer program for the exact front ended with "${solution.Status}".`);
    const packed = first.weights.map((_, item) => Math.round(solution.Columns[`x${item}`].Primal));
    points.push(
      [first, second].map(({ profits }) => profits.reduce((sum, profit, item) => sum + profit * packed[item], 0)),
    );
  }
  return points;
}
