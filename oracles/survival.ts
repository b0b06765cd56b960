import { pairWitness } from "../spec/claim.ts";
import { extremesFit } from "../spec/claims/keeps-extremes.ts";
import { crowdIn, mayHaveCrowd } from "../spec/claims/thins-crowds.ts";
import { distinct } from "../spec/pool.ts";
import { equal, keyOf, type Vector } from "../spec/vector.ts";
import { fastFronts } from "./fronts.ts";
import type { Ledger, Oracle } from "./ledger.ts";

/** A sample that is turned away changes nothing else, and these claims are about just that. */
const everyStep = () => true;

/** The pool's first front, less what is still held. */
function lostOfFirstFront(ledger: Ledger): Vector[] {
  const { members, order } = ledger;
  const unmatched = ledger.leftOut().filter((point) => !members.findAtMost(order.minimised(point)));
  if (ledger.intruders().length === 0) return firstFrontOf(unmatched, ledger);
  return firstFrontOf(ledger.pool(), ledger).filter((point) => !members.findEqual(order.minimised(point)));
}

function firstFrontOf(points: readonly Vector[], { order }: Ledger): Vector[] {
  if (points.length < 2) return [...points];
  const fronts = fastFronts(points.map((point) => order.minimised(point)));
  return distinct(points.filter((_, k) => fronts[k] === 0));
}

export const noClones: Oracle = {
  start(ledger) {
    const { members, history } = ledger;
    const offers = new Map<string, number>();
    let counted = 0;
    return () => {
      const fromElsewhere = ledger.intruders();
      if (fromElsewhere.length === 0 && !ledger.added.some((member) => members.findEqual(member.key, member)))
        return undefined;
      for (; counted < ledger.rows; counted++) {
        const key = keyOf(history.at(counted));
        offers.set(key, (offers.get(key) ?? 0) + 1);
      }
      for (const { key, value } of ledger.added) {
        const size = members.allAtMost(key).filter((member) => equal(member.key, key)).length;
        const bound = offers.get(keyOf(value)) ?? 0;
        if (size > bound) return { points: [value], size, bound };
      }
      return undefined;
    };
  },
};

export const fills: Oracle = {
  everyStep,
  start: (ledger) => () => {
    const { members, config } = ledger;
    const capacity = config.capacity ?? Infinity;
    if (members.size >= capacity) return undefined;
    const lost = lostOfFirstFront(ledger);
    if (lost.length === 0) return undefined;
    const bound = Math.min(capacity, firstFrontOf(ledger.pool(), ledger).length);
    return members.size < bound
      ? { points: [lost[0]], size: members.size, bound, miss: bound - members.size }
      : undefined;
  },
};

export const elitist: Oracle = {
  everyStep,
  start: (ledger) => () => {
    for (const point of ledger.leftOut()) {
      const worse = ledger.members.findDominated(ledger.order.minimised(point));
      if (worse) return pairWitness(point, worse.value);
    }
    return undefined;
  },
};

export const frontOrder: Oracle = {
  everyStep,
  start(ledger) {
    const { members, order } = ledger;
    let everDominated = false;
    return () => {
      everDominated ||= ledger.added.some(({ key }) => members.findDominating(key) ?? members.findDominated(key));
      const leftOut = ledger.leftOut();
      // While no member is dominated, they are all in the first front.
      const behindFirst = everDominated || leftOut.some((point) => members.findDominated(order.minimised(point)));
      if (leftOut.length === 0 || !behindFirst) return undefined;
      const pool = ledger.pool();
      const fronts = fastFronts(pool.map((point) => order.minimised(point)));
      // The pool lists what was left out first.
      const best = leftOut.reduce((least, _, k) => (fronts[k] < fronts[least] ? k : least), 0);
      const worse = fronts.findIndex((front, k) => front > fronts[best] && members.findEqual(order.minimised(pool[k])));
      return worse < 0 ? undefined : { ...pairWitness(pool[best], pool[worse]), fronts: [fronts[best], fronts[worse]] };
    };
  },
};

export const keepsExtremes: Oracle = {
  everyStep,
  start: (ledger) => () => {
    const { config, members, order } = ledger;
    const lost = lostOfFirstFront(ledger);
    if (lost.length === 0 || !extremesFit(config, () => ledger.pool())) return undefined;
    ledger.events["cuts of the first front"]++;
    for (const [objective, worse] of order.worse.entries()) {
      const best = lost.reduce((a, b) => (worse * b[objective] < worse * a[objective] ? b : a));
      const corner = best.map((x, i) => (i === objective ? worse * x : Infinity));
      if (!members.findAtMost(corner)) return { points: [best], objective };
    }
    return undefined;
  },
};

export const distinctFirst: Oracle = {
  everyStep,
  start(ledger) {
    const { members, order } = ledger;
    const twins: Vector[] = [];
    const heldTwice = (key: Vector) => {
      const first = members.findEqual(key);
      return first !== undefined && members.findEqual(key, first) !== undefined;
    };
    return () => {
      for (const { key } of ledger.added) if (heldTwice(key)) twins.push(key);
      while (twins.length > 0 && !heldTwice(twins[twins.length - 1])) twins.pop();
      const twin = twins.at(-1);
      const full = members.size >= (ledger.config.capacity ?? Infinity);
      const leftOut = ledger.leftOut();
      if (full && leftOut.some((point) => twin ?? members.findEqual(order.minimised(point))))
        ledger.events["cuts among duplicates"]++;
      const [lost] = twin ? lostOfFirstFront(ledger) : [];
      return twin && lost && { points: [order.minimised(twin), lost] };
    };
  },
};

export const thinsCrowds: Oracle = {
  everyStep,
  start: (ledger) => () => {
    const { config, order, members } = ledger;
    const poolSize = ledger.previousSize + ledger.rows - ledger.firstRow;
    if (!mayHaveCrowd(config, poolSize) || ledger.leftOut().length !== 1) return undefined;
    const [out] = ledger.leftOut();
    if (ledger.intruders().length === 0 && members.findAtMost(order.minimised(out))) return undefined;
    const crowd = crowdIn(ledger.pool(), order);
    if (!crowd) return undefined;
    ledger.events["cuts of a crowd"]++;
    return crowd.some((point) => equal(point, out)) ? undefined : { points: [out, ...crowd] };
  },
};
