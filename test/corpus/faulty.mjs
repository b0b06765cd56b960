// Archives with one plausible slip each. `paretocheck fuzz test/corpus/faulty.mjs:NAME` must catch every one.
import { approximate, atMost, bounded, boxes, dominates, front, same, sum } from "./kit.mjs";

// Duplicates, ties, constant objectives, zeros and negatives
export const keepsDuplicates = front({ same: () => false });
export const strictInEveryObjective = front({ dominates: (a, b) => a.every((x, i) => x < b[i]) });
export const tieInFirstIsIncomparable = front({
  dominates: (a, b) => dominates(a, b) && (a.length === 1 || a[0] !== b[0]),
});
export const strictnessIgnoresLast = front({
  dominates: (a, b) => atMost(a, b) && (a.length < 3 || a.slice(0, -1).some((x, i) => x < b[i])),
});
export const duplicateByFirstTwo = front({ same: (a, b) => same(a.slice(0, 2), b) });
export const duplicateAsSortedValues = front({ same: (a, b) => same(a.toSorted(), b.toSorted()) });
export const dividesByRange = front({
  afterInsert() {
    const range = (i) => Math.max(...this.list.map((p) => p[i])) - Math.min(...this.list.map((p) => p[i]));
    if (this.list.length === 4 && this.list[0].some((_, i) => range(i) === 0)) throw new RangeError("division by zero");
  },
});
export const negativeZeroDiffers = front({ same: (a, b) => a.every((x, i) => Object.is(x, b[i])) });
export const zeroMeansMissing = front({
  dominates: (a, b) =>
    dominates(
      a.map((x) => x || Infinity),
      b.map((x) => x || Infinity),
    ),
});
export const truncatesTowardZero = boxes({ index: (x, epsilon) => Math.trunc(x / epsilon) });
export const comparesMagnitudes = front({ dominates: (a, b) => dominates(a.map(Math.abs), b.map(Math.abs)) });

// Gaps that vanish
export const strictnessBySum = front({ dominates: (a, b) => atMost(a, b) && sum(a) < sum(b) });
export const singlePrecision = front({ dominates: (a, b) => dominates(a.map(Math.fround), b.map(Math.fround)) });
export const toleranceOf1e9 = front({ same: (a, b) => a.every((x, i) => Math.abs(x - b[i]) < 1e-9) });
export const toleranceOf1e18 = front({ same: (a, b) => a.every((x, i) => Math.abs(x - b[i]) < 1e-18) });
export const withinOneUlp = front({ same: (a, b) => a.every((x, i) => Math.abs(x - b[i]) <= Math.abs(x) * 2.3e-16) });
export const storesFifteenDigits = front({
  afterInsert(point) {
    point.forEach((x, i) => (point[i] = Number(x.toPrecision(15))));
  },
});
export const cornerDistanceOnly = boxes({
  wins(point, occupant) {
    return this.cornerDistance(point) < this.cornerDistance(occupant);
  },
});

// Boxes
export const roundsToNearestBox = boxes({ index: (x, epsilon) => Math.round(x / epsilon) });
export const nudgedBoxEdge = boxes({ index: (x, epsilon) => Math.floor(x / epsilon + 1e-7) });
export const newcomerWinsEqualDistance = boxes({
  claims: ["limit-stable"],
  wins(point, occupant) {
    return !atMost(occupant, point) && this.cornerDistance(point) <= this.cornerDistance(occupant);
  },
});
export const newcomerWinsUnlessDominated = boxes({ wins: (point, occupant) => !atMost(occupant, point) });
export const firstEpsilonForAll = boxes({
  box(point) {
    return point.map((x) => this.index(x, this.config.epsilon.values[0]));
  },
});
export const int32Boxes = boxes({
  index: (x, epsilon) => Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, Math.floor(x / epsilon))),
});
export const refusesUnsafeIndices = boxes({
  index(x, epsilon) {
    if (Math.abs(x / epsilon) > 2 ** 53) throw new RangeError("not a safe integer");
    return Math.floor(x / epsilon);
  },
});
export const keyWithoutSeparator = boxes({ sameBox: (a, b) => a.join("") === b.join("") });
export const keyByHash31 = boxes({
  sameBox: (a, b) => same(a, b) || (a.length > 1 && a.reduce((h, x) => 31 * h + x) === b.reduce((h, x) => 31 * h + x)),
});
export const keyPackedInSixteenBits = boxes({
  sameBox: (a, b) =>
    same(
      a.map((x) => x % 65536),
      b.map((x) => x % 65536),
    ),
});
export const epsilonSlightlyWide = approximate({
  covers(member, point) {
    return member.every((x, i) => x - this.config.epsilon.values[i] * (1 + 1e-6) <= point[i]);
  },
});
export const evictsWhatItCovers = approximate({
  survivors(point) {
    return this.list.filter((member) => !this.covers(point, member));
  },
});
export const multiplicativeAsOneMinus = approximate({
  accepts: { epsilonKinds: ["multiplicative"], senses: ["min"] },
  covers(member, point) {
    return member.every((x, i) => x * (1 - this.config.epsilon.values[i]) <= point[i]);
  },
});

// Objectives, senses and batches
export const oneObjectiveKeepsFirst = front({ dominates: (a, b) => a.length > 1 && dominates(a, b) });
export const readsSevenObjectives = front({ dominates: (a, b) => dominates(a.slice(0, 7), b) });
export const firstSenseForAll = front({
  flip(point) {
    return point.map((x) => (this.config.sense[0] === "max" ? -x : x));
  },
});
export const batchNotComparedWithItself = front({
  addAll(points) {
    const entering = points.map((point) => this.flip(point)).filter((point) => !this.refuses(point));
    for (const point of entering) this.list = this.survivors(point);
    this.list.push(...entering.filter((point, k) => entering.findIndex((other) => same(other, point)) === k));
  },
});

// Sweeps, overflow and eviction
export const removesWhileIterating = front({
  survivors(point) {
    for (let k = 0; k < this.list.length; k++) if (dominates(point, this.list[k])) this.list.splice(k, 1);
    return this.list;
  },
});
export const removesAtMostSixteen = front({
  survivors(point) {
    let removed = 0;
    return this.list.filter((member) => !(dominates(point, member) && removed++ < 16));
  },
});
export const capacityOffByOne = bounded({
  afterInsert() {
    if (this.list.length > this.config.capacity + 1) this.list.pop();
  },
});
export const staleCountAfterOverflow = bounded({
  afterInsert() {
    if (this.list.length <= this.config.capacity) return;
    this.list.pop();
    this.survivors = (point) => this.list.filter((member, k) => k === 0 || !dominates(point, member));
  },
});
export const evictsOldest = bounded({
  afterInsert() {
    if (this.list.length > this.config.capacity) this.list.shift();
  },
});

// Thresholds
export const byteSizedCount = front({
  afterInsert() {
    if (this.list.length > 255) this.list.shift();
  },
});
export const treeOverflowsInManyObjectives = front({
  afterInsert(point) {
    if (point.length > 3 && this.list.length > 128) this.list.shift();
  },
});
export const growsInBlocksOfSixteen = bounded({
  afterInsert() {
    const { capacity } = this.config;
    if (this.list.length > capacity + Number(capacity % 16 === 0)) this.list.pop();
  },
});
export const hiddenLimitOf1000 = front({
  afterInsert() {
    if (this.list.length > 1000) this.list.pop();
  },
});
export const fastPathPast500MissesTies = front({
  survivors(point) {
    return this.list.filter(
      (member) => !(this.list.length > 500 ? point.every((x, i) => x < member[i]) : dominates(point, member)),
    );
  },
});
export const compactsEvery4096Steps = front({
  add(point) {
    this.insert(this.flip(point));
    if (++this.steps % 4096 === 0) this.list.pop();
  },
});

// State that outlives an archive
const seenEver = new Set();
export const sharedDuplicateCache = front({
  refuses(point) {
    if (seenEver.has(point.join())) return true;
    seenEver.add(point.join());
    return this.list.some((member) => atMost(member, point));
  },
});
let firstEpsilon;
export const cachedEpsilon = boxes({
  index: (x, epsilon) => Math.floor(x / (firstEpsilon ??= epsilon)),
  accepts: { uniformEpsilon: true },
});

// Exits and hangs
export const exitsWhenSweptEmpty = front({
  survivors(point) {
    const left = this.list.filter((member) => !dominates(point, member));
    if (this.list.length > 2 && left.length === 0) process.exit(139);
    return left;
  },
});
export const searchLoopsOnTie = front({
  afterInsert(point) {
    const twin = this.list.find((member) => member !== point && member[0] === point[0]);
    if (twin) for (;;);
  },
});
