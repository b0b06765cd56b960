import type { Case } from "../../spec/case.ts";
import { nearestPlain } from "../../spec/level.ts";
import { FEW_SAMPLES, LONG_CASE, mapObjective, mapSamples, mapWholeSamples, type Pass, samplesOf } from "./pass.ts";

function valuesOf(given: Case, objective: number): number[] {
  const values = samplesOf(given)
    .map((sample) => sample[objective])
    .filter(Number.isFinite);
  return [...new Set(values)].toSorted((a, b) => a - b);
}

/** Rewrites one objective, given its distinct values in order. */
type Rewrite = (values: readonly number[], least: number, box: number | undefined) => (x: number) => number;

const byRank: Rewrite = (values, least) => {
  const ranks = new Map(values.map((x, rank) => [x, rank + least]));
  return (x) => ranks.get(x) ?? x;
};

/** Onto the integers up to about `top`, keeping the order, and the proportions that crowding and clustering depend on. */
const scaledTo =
  (top: number): Rewrite =>
  (values, least) => {
    const range = values[values.length - 1] - values[0] || 1;
    let previous = least - 1;
    const scaled = new Map(
      values.map((x) => [x, (previous = Math.max(previous + 1, least + Math.round((top * (x - values[0])) / range)))]),
    );
    return (x) => scaled.get(x) ?? x;
  };

/** Boxes by rank, and values by rank within their box. */
const byRankInBox: Rewrite = (values, _, box = 1) => {
  const boxes = [...new Set(values.map((x) => Math.floor(x / box)))];
  return (x) => {
    const index = Math.floor(x / box);
    const mates = values.filter((other) => Math.floor(other / box) === index);
    return Number(((boxes.indexOf(index) + mates.indexOf(x) / (mates.length > 10 ? 100 : 10)) * box).toPrecision(12));
  };
};

/** For a narrow range, such as 0 to 1. */
const byRankInParts =
  (parts: number): Rewrite =>
  (values, least) => {
    const rank = byRank(values, least, undefined);
    return (x) => rank(x) / parts;
  };

const towardOrigin: Rewrite = (values, _, box) => {
  const shift = box ? Math.floor(values[0] / box) * box : values[0];
  return (x) => x - shift;
};

const rounded =
  (digits: number): Rewrite =>
  () =>
  (x) =>
    x === 0 ? x : Number(x.toPrecision(digits));

const REWRITES: readonly Rewrite[] = [
  byRank,
  ...[4, 5, 6, 7, 8, 9, 12, 16, 24, 32, 64, 99, 999, 9999, 99999].map(scaledTo),
  ...[10, 100, 1000].map(byRankInParts),
  byRankInBox,
  towardOrigin,
  () => nearestPlain,
  ...[1, 2, 3, 4, 6, 9, 12].map(rounded),
];

function rewritten(given: Case, objectives: readonly number[], rewrite: Rewrite): Case {
  const { epsilon } = given.config;
  const least = epsilon?.kind === "multiplicative" ? 1 : 0;
  return objectives.reduce((partly, i) => {
    const change = rewrite(valuesOf(given, i), least, epsilon?.kind === "additive" ? epsilon.values[i] : undefined);
    return mapObjective(partly, i, (x) => (Number.isFinite(x) ? change(x) : x));
  }, given);
}

/** One scale for all objectives, which keeps Euclidean distances in proportion. */
function scaledTogether(given: Case, top: number): Case {
  const columns = given.config.sense.map((_, i) => valuesOf(given, i));
  const range = Math.max(...columns.map((values) => values[values.length - 1] - values[0]));
  return mapSamples(given, (sample) => sample.map((x, i) => Math.round((top * (x - columns[i][0])) / range)));
}

/** A big case may use up its time on dropping samples, so it gets readable numbers first. */
export const rankBigCase: Pass = async (shrinking) => {
  const given = shrinking.best.case;
  const every = given.config.sense.map((_, i) => i);
  if (samplesOf(given).length > LONG_CASE) await shrinking.offer(rewritten(given, every, byRank));
};

export const rewriteValues: Pass = async (shrinking) => {
  const every = shrinking.best.case.config.sense.map((_, i) => i);
  const few = samplesOf(shrinking.best.case).length <= FEW_SAMPLES;
  for (const objectives of few ? [every, ...every.map((i) => [i])] : [every]) {
    for (const rewrite of REWRITES) {
      if (shrinking.over || (!few && rewrite === byRankInBox)) continue;
      await shrinking.offer(rewritten(shrinking.best.case, objectives, rewrite));
    }
  }
  for (const top of [6, 9, 14, 20, 40, 99, 999, 9999]) await shrinking.offer(scaledTogether(shrinking.best.case, top));
};

export const rankInfeasibilities: Pass = async (shrinking) => {
  const given = shrinking.best.case;
  const { objectives, constraints } = given.config;
  if (!constraints || (await shrinking.offer(mapObjective(given, objectives, () => 0)))) return;
  const amounts = [...new Set([0, ...valuesOf(given, objectives)])];
  await shrinking.offer(mapObjective(given, objectives, byRank(amounts, 0, undefined)));
};

/** What an earlier case leaves behind seldom depends on its values. */
export const plainEarlierCases: Pass = async (shrinking) => {
  for (const plain of [() => 1, Math.round, (x: number) => Number(x.toPrecision(2))]) {
    const given = shrinking.best.case;
    const legal = (earlier: Case) => (x: number) =>
      earlier.config.epsilon?.kind === "multiplicative" && plain(x) <= 0 ? x : plain(x);
    if (given.before)
      await shrinking.offer({
        ...given,
        before: given.before.map((earlier) => mapSamples(earlier, (sample) => sample.map(legal(earlier)))),
      });
  }
};

function simplerValues(x: number, column: readonly number[]): Set<number> {
  const near = column.toSorted((a, b) => Math.abs(a - x) - Math.abs(b - x)).slice(0, 3);
  const shorter = [1, 2, 3, 5, 8, 12].map((digits) => Number(x.toPrecision(digits)));
  const decade = Math.sign(x) * Number(`1e${Math.floor(Math.log10(Math.abs(x) || 1))}`);
  const whole = Number.isInteger(x)
    ? [Math.trunc(x / 2), Math.trunc(x * 0.8), x - Math.sign(x)]
    : [Math.floor(x), Math.ceil(x), Math.floor(x) + 0.5];
  // A gap keeps its size but loses its noise: 2.0000013742 becomes 2.000001.
  const tidy = near.map((other) => Number((other + Number((x - other).toPrecision(1))).toPrecision(15)));
  return new Set([0, 1, 2, 3, ...whole, decade, ...near, ...shorter, ...tidy, -x].map((value) => value + 0));
}

/** Each value with all its copies, so that ties survive; then each coordinate alone. */
export const shortenNumbers: Pass = async (shrinking) => {
  const current = () => shrinking.best.case;
  if (samplesOf(current()).length > FEW_SAMPLES) return;
  const { objectives, constraints } = current().config;
  for (let i = 0; i < objectives + (constraints ? 1 : 0); i++) {
    for (const together of [true, false]) {
      for (let k = 0; k < samplesOf(current()).length; k++) {
        const target = samplesOf(current())[k];
        const x = target[i];
        for (const simpler of simplerValues(x, valuesOf(current(), i))) {
          const chosen = (sample: readonly number[]) => (together ? Object.is(sample[i], x) : sample === target);
          if (
            await shrinking.offer(
              mapWholeSamples(current(), (sample) => (chosen(sample) ? sample.with(i, simpler) : sample)),
            )
          )
            break;
        }
      }
    }
  }
};
