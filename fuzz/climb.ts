import { worstCovered, type WorstCovered } from "../oracles/coverage.ts";
import type { Step } from "../spec/case.ts";
import { BOUNDS } from "../spec/claims/size-bounds.ts";
import type { Random } from "../base/random.ts";
import { alongMembers } from "./generate/archive-tactics.ts";
import { Generator } from "./generate/generator.ts";
import { sameBox } from "./generate/grid-tactics.ts";
import { HISTORIES } from "./generate/histories.ts";
import type { Plan } from "./generate/plan.ts";
import type { Tactic } from "./generate/scene.ts";
import type { TracedRun } from "./run.ts";
import type { Space } from "./space.ts";

/** Longer cases are too dear to run again and again. */
const LONGEST_CLIMB = 80;

interface Foothold {
  /** How near it came to a violation, which lies just past 1. */
  readonly pressure: number;
  readonly plan: Plan;
  readonly steps: readonly Step[];
  readonly tactics: readonly Tactic[];
}

/** Pulls the worst-covered sample and the member that covers it apart, by moving either one. */
function pryApart({ sample, member }: WorstCovered): Tactic[] {
  if (!sample || !member) return [sameBox];
  const pull =
    (from: typeof sample, direction: number): Tactic =>
    ({ terrain, random }) => {
      const size = random.next() ** 3;
      const behind = (i: number) => terrain.worse[i] * (member[i] - sample[i]) > 0;
      return [
        from.map((x, i) => terrain.worsened(i, x, direction * (behind(i) ? size : -random.next() * random.below(2)))),
      ];
    };
  return [pull(sample, -1), pull(member, 1)];
}

/** Targeted search: remembers, for each measurable claim, the case that came nearest to breaking it, and extends it. */
export class Climber {
  private readonly best = new Map<string, Foothold>();
  private readonly claims: readonly string[];

  constructor(claims: readonly string[]) {
    this.claims = claims.filter((claim) => claim === "eps-coverage" || claim in BOUNDS);
  }

  consider(plan: Plan, run: TracedRun): void {
    const { ledger, violations } = run.monitor;
    const { epsilon, members, extent } = ledger;
    if (!epsilon || run.over || plan.history.wide || ledger.rows > LONGEST_CLIMB) return;
    for (const claim of this.claims) {
      const worst = claim === "eps-coverage" ? worstCovered(ledger, epsilon) : undefined;
      // One member in one box meets a bound without straining it.
      const pressure = worst?.factor ?? (members.size - 0.5) / BOUNDS[claim as keyof typeof BOUNDS](epsilon, extent, 0);
      if (violations.has(claim) || !(pressure > 0 && pressure >= (this.best.get(claim)?.pressure ?? 0))) continue;
      const tactics = worst ? pryApart(worst) : [alongMembers, sameBox];
      this.best.set(claim, { pressure, plan: { ...plan, config: run.config }, steps: run.steps.slice(), tactics });
    }
  }

  /** The steps to run again, and a generator to carry on from them. */
  next(space: Space, random: Random): { plan: Plan; prefix: readonly Step[]; generator: Generator } | undefined {
    if (this.best.size === 0) return undefined;
    const { plan, steps, tactics } = random.pick([...this.best.values()]);
    const onward = {
      ...plan,
      history: HISTORIES.brief,
      opening: 0,
      attack: 1 + random.below(4),
      seed: random.below(2 ** 31),
    };
    const generator = new Generator(space, onward, tactics);
    generator.continueFrom(steps);
    return { plan: onward, prefix: steps, generator };
  }
}
