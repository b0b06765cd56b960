import type { Change, Step } from "../spec/case.ts";
import type { Epsilon } from "../spec/epsilon.ts";
import type { Vector } from "../spec/vector.ts";
import type { Generator } from "./generate/generator.ts";
import type { Sight } from "./generate/scene.ts";
import { TracedRun } from "./run.ts";

/** A run that a generator looks at, to aim its next samples. */
export class WatchedRun extends TracedRun implements Sight {
  /** Members that left with nothing as good in their place. */
  readonly evicted: Vector[] = [];
  /** Pareto points that were turned away. */
  readonly refused: Vector[] = [];

  members(): readonly Vector[] {
    return this.monitor.ledger.memberValues();
  }

  epsilon(): Epsilon | null {
    return this.monitor.ledger.epsilon;
  }

  /** Lets the generator attack until it has no more to offer, or the run is over. */
  async play(generator: Generator): Promise<void> {
    generator.sight = this;
    for (let burst = generator.burst(); burst.length > 0 && !this.over; burst = generator.burst()) {
      const waiting = this.feed(burst);
      if (waiting) await waiting;
    }
  }

  protected override record(step: Step, change?: Change): void {
    super.record(step, change);
    if (!change) return;
    const { lost, fresh, added } = this.monitor.ledger;
    for (let i = 0; i < lost.length; i++) this.evicted.push(lost[i].value);
    if (added.length === 0 && fresh.length > 0) this.refused.push(fresh[0].value);
  }
}
