// Three plain archives whose every decision can be swapped out. A fault or a correct variant swaps one.

export const atMost = (a, b) => a.every((x, i) => x <= b[i]);
export const same = (a, b) => a.every((x, i) => x === b[i]);
export const dominates = (a, b) => atMost(a, b) && !same(a, b);
export const sum = (a) => a.reduce((total, x) => total + x, 0);

export function seeded(seed) {
  let state = (seed % 2147483646) + 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function define(claims, accepts, defaults, parts) {
  return {
    claims: parts.claims ?? claims,
    accepts: { ...accepts, ...parts.accepts },
    create(config) {
      const archive = {
        config,
        list: [],
        steps: 0,
        random: seeded(config.seed),
        // Members are kept minimised, and turned back when they are read.
        flip: (point) => point.map((x, i) => (config.sense[i] === "max" ? -x : x)),
        add(point) {
          this.steps++;
          this.insert(this.flip(point));
        },
        members() {
          return this.list.map((member) => this.flip(member));
        },
        dominates,
        ...defaults,
        ...parts,
      };
      archive.setUp?.();
      return archive;
    },
  };
}

const frontParts = {
  same,
  refuses(point) {
    return this.list.some((member) => this.dominates(member, point) || this.same(member, point));
  },
  survivors(point) {
    return this.list.filter((member) => !this.dominates(point, member));
  },
  insert(point) {
    if (this.refuses(point)) return;
    this.list = [...this.survivors(point), point];
    this.afterInsert?.(point);
  },
};

/** Keeps every Pareto point. */
export const front = (parts = {}) => define(["pareto-front", "no-duplicates"], {}, frontParts, parts);

/** Rudolph and Agapie's rule: a full archive admits only on domination. */
export const bounded = (parts = {}) =>
  define(
    ["bounded", "no-deterioration"],
    { capacities: {} },
    {
      ...frontParts,
      afterInsert() {
        if (this.list.length > this.config.capacity) this.list.pop();
      },
    },
    parts,
  );

/** Algorithm 2, additive, in floating point. */
export const approximate = (parts = {}) =>
  define(
    ["theorem-1"],
    { epsilonKinds: ["additive"] },
    {
      ...frontParts,
      covers(member, point) {
        return member.every((x, i) => x - this.config.epsilon.values[i] <= point[i]);
      },
      refuses(point) {
        return this.list.some((member) => this.covers(member, point));
      },
    },
    parts,
  );

/** Algorithm 3, additive, in floating point. */
export const boxes = (parts = {}) =>
  define(
    ["theorem-2", "one-per-box"],
    { epsilonKinds: ["additive"] },
    {
      index: (x, epsilon) => Math.floor(x / epsilon),
      box(point) {
        return point.map((x, i) => this.index(x, this.config.epsilon.values[i]));
      },
      sameBox: same,
      wins(point, occupant) {
        return this.dominates(point, occupant);
      },
      cornerDistance(point) {
        return sum(
          this.box(point).map((index, i) => Math.max(0, point[i] - index * this.config.epsilon.values[i]) ** 2),
        );
      },
      setUp() {
        this.boxOf = new Map();
      },
      insert(point) {
        const box = this.box(point);
        const occupant = this.list.find((member) => this.sameBox(this.boxOf.get(member), box));
        if (occupant ? !this.wins(point, occupant) : this.list.some((member) => dominates(this.boxOf.get(member), box)))
          return;
        this.boxOf.set(point, box);
        this.list = [
          ...this.list.filter((member) => member !== occupant && !dominates(box, this.boxOf.get(member))),
          point,
        ];
      },
    },
    parts,
  );

/** An archive built on a data structure, which minimises. `make(slip, config)` has the slip of that name, or none. */
export const structure =
  (make, accepts = {}) =>
  (slip, more = {}) => ({
    claims: ["pareto-front", "no-duplicates"],
    ...more,
    accepts: { senses: ["min"], ...accepts, ...more.accepts },
    create: (config) => make(slip, config),
  });

/** The front of each point, from 0. */
export function ranksOf(points, beats = dominates) {
  const betters = points.map((point) => points.flatMap((other, k) => (beats(other, point) ? [k] : [])));
  const ranks = [];
  for (const k of [...points.keys()].toSorted((a, b) => betters[a].length - betters[b].length))
    ranks[k] = betters[k].reduce((worst, other) => Math.max(worst, ranks[other] + 1), 0);
  return ranks;
}
