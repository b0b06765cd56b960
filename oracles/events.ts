import type { Step } from "../spec/case.ts";
import { feasibleOf } from "../spec/constraints.ts";
import type { Epsilon } from "../spec/epsilon.ts";
import { boxIndex } from "../spec/grid.ts";
import type { Vector } from "../spec/vector.ts";
import { bestMemberBefore } from "./keeps-best.ts";
import type { Ledger } from "./ledger.ts";

/** Each sample is compared with this many before it, which keeps counting cheap; the counts are lower bounds. */
const WINDOW = 6;

function shareBox({ kind, values }: Epsilon, a: Vector, b: Vector): boolean {
  for (let i = 0; i < a.length; i++) {
    if (Math.abs(a[i] - b[i]) > (kind === "additive" ? values[i] : values[i] * Math.min(a[i], b[i]))) return false;
  }
  return a.every((x, i) => x === b[i] || boxIndex(kind, values[i], x) === boxIndex(kind, values[i], b[i]));
}

/** Counts in the ledger the situations that put claims to the test. The oracles count those that only they can see. */
export class EventCounter {
  private readonly ledger: Ledger;
  private readonly samples: Vector[] = [];

  constructor(ledger: Ledger) {
    this.ledger = ledger;
  }

  /** Call after the monitor has observed the step. */
  count(step: Step): void {
    const { ledger } = this;
    const { events, members, order } = ledger;
    const capacity = ledger.config.capacity ?? Infinity;
    events.steps++;
    events.admissions += ledger.added.length;
    events.evictions += ledger.lost.length;
    if (ledger.fresh.length > 0 && ledger.front.size > capacity) events.overflows++;
    if (ledger.previousSize >= capacity) events["offers when full"]++;
    if (step.length > 0 && bestMemberBefore(ledger)) events["steps after a best member"]++;
    const leftOut = ledger.leftOut();
    if (leftOut.length > 0) events.cuts++;
    if (leftOut.slice(0, WINDOW).some((point) => members.findDominating(order.minimised(point))))
      events["cuts of dominated points"]++;
    for (const sample of ledger.constrained ? feasibleOf(step) : step) this.relate(sample);
  }

  private relate(sample: Vector): void {
    const { samples } = this;
    const { events, order, epsilon } = this.ledger;
    let duplicate = 0;
    let domination = 0;
    let tradeOff = 0;
    let tie = 0;
    let sharedBox = 0;
    for (let k = Math.max(0, samples.length - WINDOW); k < samples.length; k++) {
      const other = samples[k];
      let better = 0;
      let worse = 0;
      for (let i = 0; i < sample.length; i++) {
        const lead = (other[i] - sample[i]) * order.worse[i];
        if (lead > 0) better++;
        else if (lead < 0) worse++;
      }
      if (better + worse === 0) {
        duplicate = 1;
        continue;
      }
      if (better > 0 && worse > 0) tradeOff = 1;
      else domination = 1;
      if (better + worse < sample.length) tie = 1;
      if (epsilon && sharedBox === 0 && shareBox(epsilon, sample, other)) sharedBox = 1;
    }
    events.duplicates += duplicate;
    events.dominations += domination;
    events["trade-offs"] += tradeOff;
    events.ties += tie;
    events["shared boxes"] += sharedBox;
    samples.push(sample);
  }
}
