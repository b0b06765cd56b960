import { extentOf } from "../../spec/grid.ts";
import { Random } from "../../base/random.ts";
import { BoundedArchive } from "./bounded.ts";

/**
 * PAES's adaptive grid (Knowles and Corne 2000): the range of the archive is bisected in each objective. A newcomer
 * to a full archive enters if its cell is less crowded than the most crowded one, and a random member of that leaves.
 */
export class Paes<Payload> extends BoundedArchive<Payload> {
  private readonly random = new Random(this.config.seed);
  /** The deepest bisection at which a front crosses no more cells than the archive has places. */
  private readonly divisions =
    2 ** Math.max(1, Math.floor(Math.log2(this.capacity) / Math.max(1, this.config.objectives - 1)));

  protected chooseLeaver(): number {
    const { divisions } = this;
    const keys = this.list.map((member) => member.key);
    const { lower, upper } = extentOf(keys, this.config.objectives);
    const cells = keys.map((key) =>
      key
        .map((x, i) => Math.min(divisions - 1, Math.floor((divisions * (x - lower[i])) / (upper[i] - lower[i])) || 0))
        .join(),
    );
    const newcomerCell = cells.pop() ?? "";
    const crowds = new Map<string, number>();
    for (const cell of cells) crowds.set(cell, (crowds.get(cell) ?? 0) + 1);
    const most = Math.max(...crowds.values());
    if ((crowds.get(newcomerCell) ?? 0) >= most) return cells.length;
    return this.random.pick(cells.flatMap((cell, i) => (crowds.get(cell) === most ? [i] : [])));
  }
}
