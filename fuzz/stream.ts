import type { SampleStore } from "../oracles/sample-store.ts";
import type { Step } from "../spec/case.ts";
import type { Run } from "./run.ts";

const BURST_SAMPLES = 2048;

/** Recorded samples, as steps of one size. */
export class Stream {
  readonly store: SampleStore;
  readonly batch: number;
  readonly length: number;

  constructor(store: SampleStore, batch = 1) {
    this.store = store;
    this.batch = batch;
    this.length = Math.ceil(store.length / batch);
  }

  /** Counted from 1. */
  step(number: number): Step {
    const { store, batch } = this;
    return batch === 1
      ? [store.at(number - 1)]
      : store.slice((number - 1) * batch, Math.min(number * batch, store.length));
  }

  /** `between` is awaited after each burst, to show progress and let a signal be heard. */
  async feed(run: Run, between: () => Promise<unknown>): Promise<void> {
    const longest = Math.ceil(BURST_SAMPLES / this.batch);
    for (let done = 0; done < this.length && !run.over;) {
      // Bursts start short. If V8 first collects while nearly all steps are still in use, it puts every later step
      // among its old objects, and a long stream then takes three times the memory.
      const end = Math.min(done + Math.min(done + 1, longest), this.length);
      const steps: Step[] = [];
      while (done < end) steps.push(this.step(++done));
      await run.feed(steps);
      await between();
    }
  }
}
