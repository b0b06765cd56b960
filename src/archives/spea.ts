import { distance, type Vector } from "../../spec/vector.ts";
import { BoundedArchive } from "./bounded.ts";

function closestPair(clusters: readonly number[][], totals: readonly number[][]): [number, number] {
  let pair: [number, number] = [0, 1];
  let least = Infinity;
  for (let a = 0; a < clusters.length; a++) {
    const row = totals[clusters[a][0]];
    for (let b = a + 1; b < clusters.length; b++) {
      const average = row[clusters[b][0]] / (clusters[a].length * clusters[b].length);
      if (average < least) [least, pair] = [average, [a, b]];
    }
  }
  return pair;
}

/** Average-linkage clustering; each cluster lists the positions of its points. */
function cluster(points: readonly Vector[], count: number): number[][] {
  const clusters = points.map((_, i) => [i]);
  // The summed distances between two clusters, under the positions of their first points.
  const totals = points.map((a) => points.map((b) => distance(a, b)));
  while (clusters.length > count) {
    const [a, b] = closestPair(clusters, totals);
    const [kept, joined] = [clusters[a][0], clusters[b][0]];
    clusters[a].push(...clusters.splice(b, 1)[0]);
    for (const [other] of clusters) totals[other][kept] = totals[kept][other] += totals[joined][other];
  }
  return clusters;
}

/** The point with the least average distance to the others; the oldest of equals. */
function centreOf(points: readonly Vector[], positions: readonly number[]): number {
  const spread = (i: number) => positions.reduce((sum, j) => sum + distance(points[i], points[j]), 0);
  return positions.toSorted((a, b) => a - b).reduce((best, i) => (spread(i) < spread(best) ? i : best));
}

/** SPEA's external set (Zitzler and Thiele 1999): when too large, one representative of each cluster stays. */
export class Spea<Payload> extends BoundedArchive<Payload> {
  protected chooseLeaver(): undefined {
    return undefined;
  }

  protected override endStep(): void {
    if (this.list.length <= this.capacity) return;
    const points = this.list.map((member) => member.key);
    const centres = new Set(cluster(points, this.capacity).map((positions) => centreOf(points, positions)));
    this.list = this.list.filter((_, i) => centres.has(i));
  }
}
