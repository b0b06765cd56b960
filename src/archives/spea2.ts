import { distance } from "../../spec/vector.ts";
import { BoundedArchive } from "./bounded.ts";

function lexicallyAtMost(a: Float64Array, b: Float64Array): boolean {
  const at = a.findIndex((x, k) => x !== b[k]);
  return at < 0 || a[at] < b[at];
}

/**
 * SPEA2's truncation (Zitzler, Laumanns and Thiele 2001): drop the member nearest to a neighbour, looking at
 * second and further neighbours on a tie. The dominated points with which SPEA2 pads a small archive are not members.
 */
export class Spea2<Payload> extends BoundedArchive<Payload> {
  protected chooseLeaver(): undefined {
    return undefined;
  }

  protected override endStep(): void {
    if (this.list.length <= this.capacity) return;
    const distances = this.list.map((a) => this.list.map((b) => distance(a.key, b.key)));
    let alive = this.list.map((_, i) => i);
    while (alive.length > this.capacity) {
      const others = alive;
      const nearest = others.map((i) =>
        others.reduce((least, j) => (i === j ? least : Math.min(least, distances[i][j])), Infinity),
      );
      const least = nearest.reduce((a, b) => Math.min(a, b));
      const leaver = others
        .filter((_, k) => nearest[k] === least)
        .map((i) => ({ i, neighbours: Float64Array.from(others, (j) => distances[i][j]).toSorted() }))
        .reduce((worst, next) => (lexicallyAtMost(next.neighbours, worst.neighbours) ? next : worst));
      alive = others.filter((i) => i !== leaver.i);
    }
    this.list = alive.map((i) => this.list[i]);
  }
}
