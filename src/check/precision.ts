import { DominanceIndex } from "../../oracles/index/dominance-index.ts";
import type { Order } from "../../spec/order.ts";
import { keyOf, type Vector } from "../../spec/vector.ts";
import type { Dataset } from "../files/dataset.ts";
import type { Snapshot } from "./snapshots.ts";

export interface Rounding {
  /** Such as "6 decimal places". */
  readonly precision: string;
  readonly matched: number;
  readonly foreign: number;
  /** For each rounded member, by its key: the rows of the samples that it may stand for. */
  readonly candidates: ReadonlyMap<string, readonly number[]>;
}

/** Enough to choose a good one from, where a great many samples round alike. */
const MOST_CANDIDATES = 64;

function digitsOf(values: readonly number[]): { decimals: number; significant: number } {
  let [decimals, significant] = [0, 1];
  for (const value of values) {
    if (value === 0 || !Number.isFinite(value)) continue;
    const [mantissa, exponent] = value.toExponential().split("e");
    const digits = mantissa.replaceAll(/\D/g, "").length;
    significant = Math.max(significant, digits);
    decimals = Math.max(decimals, digits - 1 - Number(exponent));
  }
  return { decimals, significant };
}

/** Half a unit in the last place that was printed, with a little to spare for the decimal conversion. */
type HalfUnit = (value: number) => number;

function candidatesWithin(
  samples: Dataset,
  order: Order,
  members: readonly Vector[],
  halfUnit: HalfUnit,
): Map<string, number[]> {
  // A member's cell [lower, upper] as the point (lower, −upper): it holds s exactly when that is at most (s, −s).
  const cells = new DominanceIndex<{ key: Vector; rows: number[]; id: string }>();
  for (const member of members) {
    const margin = member.map((x) => (Number.isFinite(x) ? halfUnit(x) * 1.000001 + Math.abs(x) * 4e-16 : 0));
    cells.insert({
      key: [...member.map((x, i) => x - margin[i]), ...member.map((x, i) => -x - margin[i])],
      rows: [],
      id: keyOf(member),
    });
  }
  const { store } = samples;
  for (let row = 0; row < store.length; row++) {
    const sample = store.at(row);
    for (const { rows } of cells.allAtMost([...sample, ...sample.map((x) => -x)])) {
      const worse =
        rows.length < MOST_CANDIDATES
          ? rows.length
          : rows.findIndex((other) => order.dominates(sample, store.at(other)));
      if (worse >= 0) rows[worse] = row;
    }
  }
  return new Map(
    cells
      .all()
      .filter(({ rows }) => rows.length > 0)
      .map(({ id, rows }) => [id, rows]),
  );
}

/** Recognises members that are samples printed with fewer digits. A stray foreign member or two is not that. */
export function findRounding(samples: Dataset, snapshots: readonly Snapshot[], order: Order): Rounding | undefined {
  const isForeign = (member: Vector) => samples.store.rowOf(member) < 0;
  if (!snapshots.some(({ members }) => members.some(isForeign))) return undefined;
  const members = [
    ...new Map(snapshots.flatMap((snapshot) => snapshot.members.map((member) => [keyOf(member), member]))).values(),
  ];
  const foreign = members.filter(isForeign);
  const { decimals, significant } = digitsOf(members.flat());
  const readings: [string, HalfUnit][] = [
    [`${decimals} decimal places`, () => 0.5 * 10 ** -decimals],
    [
      `${significant} significant digits`,
      (x) => (x === 0 ? 0 : 0.5 * 10 ** (Math.floor(Math.log10(Math.abs(x))) + 1 - significant)),
    ],
  ];
  let best: Rounding | undefined;
  for (const [precision, halfUnit] of significant < 17 ? readings : []) {
    if (best?.matched === foreign.length) break;
    const candidates = candidatesWithin(samples, order, members, halfUnit);
    const matched = foreign.filter((member) => candidates.has(keyOf(member))).length;
    if (matched > (best?.matched ?? 0)) best = { precision, matched, foreign: foreign.length, candidates };
  }
  return best && 2 * best.matched > foreign.length ? best : undefined;
}

/** Puts in each member's place the sample that it most likely was: already offered, not yet used, and the least dominated. */
export function unrounded(
  samples: Dataset,
  snapshots: readonly Snapshot[],
  order: Order,
  { candidates }: Rounding,
): Snapshot[] {
  const { store } = samples;
  const front = new DominanceIndex<{ key: Vector }>();
  let offered = 0;
  let previous = new Set<number>();
  return snapshots.map((snapshot) => {
    const known = Math.min(snapshot.evaluations ?? Infinity, store.length);
    for (; offered < known; offered++) {
      const key = order.minimised(store.at(offered));
      if (!front.findAtMost(key)) front.insertOver({ key });
    }
    const used = new Set<number>();
    const kept = previous;
    const fault = (row: number) =>
      8 * Number(row >= known) +
      4 * Number(used.has(row)) +
      2 * Number(front.findDominating(order.minimised(store.at(row))) !== undefined) +
      Number(!kept.has(row));
    const members = snapshot.members.map((member) => {
      const row = candidates.get(keyOf(member))?.reduce((best, next) => (fault(next) < fault(best) ? next : best));
      if (row !== undefined) used.add(row);
      return row === undefined ? member : store.at(row);
    });
    previous = used;
    return { ...snapshot, members };
  });
}
