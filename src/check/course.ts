import type { Ledger } from "../../oracles/ledger.ts";
import { infeasibilityOf } from "../../spec/constraints.ts";
import { DominanceIndex, type Keyed } from "../../oracles/index/dominance-index.ts";
import type { Course, Generation } from "../../results/result.ts";
import type { Vector } from "../../spec/vector.ts";
import type { Trail } from "./cost/timeline.ts";
import type { Moment } from "./judge-series.ts";

function byValue(a: Vector, b: Vector): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}

/** Counts, for every snapshot, what the claims only look for once. */
export class CourseKeeper {
  private readonly generations: Generation[] = [];
  /** What is dominated stays in it, since to find that costs more than it saves. */
  private readonly everKept = new DominanceIndex<Keyed>();
  private leastKept = Infinity;
  /** Something was kept that no sample is as good as. Only that could dominate a point of the front. */
  private hasOutrunFront = false;
  readonly trails: Trail[] = [];

  note({ ledger, evaluations, infeasible, leastOffered }: Moment): void {
    const { members, front } = ledger;
    const { everKept } = this;
    const kept = members.all();
    const amounts = infeasible.map(infeasibilityOf);
    const least = kept.length > 0 ? 0 : amounts.reduce((a, b) => Math.min(a, b), Infinity);
    // In many objectives most members are on the front, and to rule out a dominator is the slowest search there is.
    const offFront = kept.filter(({ key }) => !front.findEqual(key));
    const suspects = this.hasOutrunFront ? kept : offFront;
    const worse = suspects.filter(({ key }) => everKept.findDominating(key) && !members.findDominating(key));
    const onFront = new Set(kept.flatMap(({ key }) => front.findEqual(key) ?? []));
    this.generations.push({
      evaluations,
      members: kept.length + amounts.length,
      deteriorated: worse.length + amounts.filter((amount) => amount === least && amount > this.leastKept).length,
      dominated:
        offFront.filter(({ key }) => front.findDominating(key)).length +
        amounts.filter((amount) => amount > leastOffered).length,
      lost: front.size - onFront.size,
    });
    this.trails.push({ fresh: ledger.fresh.map(({ key }) => key), kept: kept.map(({ key }) => key) });
    for (const { key } of ledger.added) {
      this.hasOutrunFront ||= !front.findEqual(key) && !front.findAtMost(key);
      if (!everKept.findEqual(key)) everKept.insert({ key });
    }
    this.leastKept = Math.min(this.leastKept, least);
  }

  course({ front, members }: Ledger): Course {
    const lost = front.all().filter(({ key }) => !members.findEqual(key));
    return {
      generations: this.generations,
      paretoPoints: front.size,
      lost: lost.map(({ value }) => value).toSorted(byValue),
      onceKept: lost.filter(({ key }) => this.everKept.findEqual(key)).length,
    };
  }
}
