import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import { messageOf, SetupError } from "../../base/errors.ts";
import { Order } from "../../spec/order.ts";
import { keyOf, type Vector } from "../../spec/vector.ts";
import { packagePath } from "../package.ts";
import type { Sweep } from "./front-sweep.ts";
import type { Instance } from "./knapsack.ts";
import type { Pacing } from "./pacing.ts";

const PARTS = 8;

/** Every Pareto point, by integer programming, with the range of the second profit shared out among the cores. */
export async function exactFront(instance: Instance, { signal, onProgress }: Pacing = {}): Promise<Vector[]> {
  const threads = Math.min(availableParallelism(), PARTS);
  const filename = packagePath("dist/src/experiments/front-sweep.js");
  const pool = new Piscina<Sweep, Vector[]>({ filename, minThreads: threads, maxThreads: threads });
  const run = (task: Sweep) => pool.run(task, { signal: signal && AbortSignal.any([signal]) });
  const points = new Map<string, Vector>();
  try {
    const [[[, least]], [[most]]] = await Promise.all(
      [instance, instance.toReversed()].map((either) => run({ instance: either, demands: [0, 1] })),
    );
    const cut = (part: number) => least + Math.ceil(((most + 1 - least) * part) / PARTS);
    const sweeps = Array.from({ length: PARTS }, async (_, part) => {
      for (const point of await run({ instance, demands: [cut(part), cut(part + 1)] })) points.set(keyOf(point), point);
      onProgress?.(`the exact front: ${points.size} points`);
    });
    await Promise.all(sweeps);
  } catch (error) {
    throw new SetupError(signal?.aborted ? "The run was interrupted." : messageOf(error));
  } finally {
    await pool.destroy();
  }
  // A point that only ties in the first profit is followed by the one that dominates it.
  return new Order(["max", "max"]).paretoSet([...points.values()]).toSorted((a, b) => a[0] - b[0]);
}
