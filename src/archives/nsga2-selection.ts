import type { Keyed } from "../../oracles/index/dominance-index.ts";
import { below, type Vector } from "../../spec/vector.ts";

function lexically(a: Vector, b: Vector): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  return 0;
}

/** Non-dominated sorting. Each front keeps the order of `items`. */
export function sortIntoFronts<Item extends Keyed>(items: readonly Item[]): Item[][] {
  const ranks = items.map(() => 0);
  const keys: Vector[][] = [];
  // In lexical order nothing is dominated by what follows it, so each point goes to the first front that spares it.
  for (const i of items.map((_, at) => at).toSorted((a, b) => lexically(items[a].key, items[b].key))) {
    const { key } = items[i];
    const rank = keys.findIndex((front) => front.findLast((other) => below(other, key)) === undefined);
    ranks[i] = rank < 0 ? keys.push([]) - 1 : rank;
    keys[ranks[i]].push(key);
  }
  const fronts = keys.map((): Item[] => []);
  items.forEach((item, i) => fronts[ranks[i]].push(item));
  return fronts;
}

export function crowdingDistances(front: readonly Keyed[]): number[] {
  const crowding = front.map(() => 0);
  const last = front.length - 1;
  for (let objective = 0; objective < front[0].key.length; objective++) {
    const values = front.map((item) => item.key[objective]);
    const sorted = values.map((_, i) => i).toSorted((a, b) => values[a] - values[b] || 0);
    const range = values[sorted[last]] - values[sorted[0]];
    crowding[sorted[0]] = crowding[sorted[last]] = Infinity;
    if (!(range > 0 && range < Infinity)) continue;
    for (let k = 1; k < last; k++) crowding[sorted[k]] += (values[sorted[k + 1]] - values[sorted[k - 1]]) / range;
  }
  return crowding;
}

/** NSGA-II's survivors, front by front. The last front is cut by crowding distance; earlier items win ties. */
export function survivingFronts<Item extends Keyed>(items: readonly Item[], size: number): Item[][] {
  const survivors: Item[][] = [];
  let room = size;
  for (const front of sortIntoFronts(items)) {
    if (room <= 0) break;
    if (front.length <= room) survivors.push(front);
    else {
      const crowding = crowdingDistances(front);
      const leavers = new Set(
        front
          .map((_, i) => i)
          .toSorted((a, b) => crowding[b] - crowding[a] || 0)
          .slice(room),
      );
      survivors.push(front.filter((_, i) => !leavers.has(i)));
    }
    room -= front.length;
  }
  return survivors;
}
