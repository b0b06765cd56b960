// Pareto code in the conventions that people use. FAULT in the environment puts one slip into all of it.

type Point = readonly number[];

function beats(a: Point, b: Point): boolean {
  if (process.env.FAULT === "ties") return a.every((x, i) => x < b[i]);
  if (process.env.FAULT === "first only") return a[0] < b[0];
  return a.every((x, i) => x <= b[i]) && a.some((x, i) => x < b[i]);
}

const higher = (a: Point, b: Point) => beats(b, a);

function front<Item>(items: readonly Item[], vector: (item: Item) => Point, better = beats): Item[] {
  return items.filter((item) => !items.some((other) => better(vector(other), vector(item))));
}

function peel<Item>(items: readonly Item[], vector: (item: Item) => Point): Item[][] {
  if (items.length === 0) return [];
  const first = front(items, vector);
  return [
    first,
    ...peel(
      items.filter((item) => !first.includes(item)),
      vector,
    ),
  ];
}

const itself = (point: Point) => point;

export const points = (all: Point[]) => front(all, itself);

export function maximisingMask(all: Point[], { maximize = true } = {}): number[] {
  const kept = front(all, itself, maximize ? higher : beats);
  return all.map((point) => Number(kept.includes(point)));
}

export const twoThenPayload = (all: Point[]) => front(all, (point) => point.slice(0, 2), higher);

export const fields = (all: { x: number; y: number }[]) => front(all, ({ x, y }) => [x, -y]);

export const objects = async (all: { scores: Point }[]) => new Set(front(all, (one) => one.scores));

export const withAccessor = <Item>(items: Item[], getObjectives: (item: Item) => Point) => front(items, getObjectives);

export function columns(xs: number[], ys: number[]): number[] {
  return front([...xs.keys()], (k) => [xs[k], ys[k]]);
}

export const fronts = (population: { fitness: { values: Point } }[]) => peel(population, (one) => one.fitness.values);

export function rankMap(all: Point[]): Map<number, number> {
  return new Map(
    peel([...all.keys()], (k) => all[k]).flatMap((positions, rank) => positions.map((k) => [k, rank + 1] as const)),
  );
}

export const select = (population: Point[], k: number) => peel(population, itself).flat().slice(0, k);

export const update = (archive: Point[], point: Point) => front([...archive, point], itself);

export class Inserts {
  #entries: { id: unknown; objectives: Point }[] = [];

  insert(id: unknown, objectives: Point): void {
    this.#entries = front([...this.#entries, { id, objectives }], (entry) => entry.objectives);
  }

  get front(): readonly { id: unknown; objectives: Point }[] {
    return this.#entries;
  }
}

export class Maximises {
  members: Point[] = [];

  add(point: Point): void {
    this.members = front([...this.members, point], itself, higher);
  }
}

export function createArchive() {
  let held: { cost: Point }[] = [];
  return {
    push(solution: { cost: Point }) {
      held = front([...held, solution], (one) => one.cost);
    },
    toArray: () => held,
  };
}
