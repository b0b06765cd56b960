import type { Generator } from "./generate/generator.ts";
import type { Trial } from "./trial.ts";

/** Lets a generator attack a trial until it has no more to offer, the archive crashes or `stopped` says so. */
export async function play(generator: Generator, trial: Trial, stopped: () => boolean): Promise<void> {
  generator.sight = {
    members: () => trial.monitor.ledger.memberValues(),
    evicted: trial.evicted,
    refused: trial.refused,
  };
  for (let burst = generator.burst(); burst.length > 0 && !trial.crashed; burst = generator.burst()) {
    const waiting = trial.run(burst);
    if (waiting) await waiting;
    if (stopped()) return;
  }
}
