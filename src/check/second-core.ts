// The front of the samples, its hypervolume and the table of choices do not depend on the archive's steps.
// So for a long run, a second thread works them out while the first one judges.
import { once } from "node:events";
import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { FrontLog } from "../../oracles/front-log.ts";
import { SampleStore } from "../../oracles/sample-store.ts";
import type { Config } from "../../spec/case.ts";
import type { Vector } from "../../spec/vector.ts";
import { packagePath } from "../package.ts";
import type { Cost } from "./cost/cost.ts";

/** A smaller file is judged before a thread has started. */
const LEAST_BYTES = 2 ** 21;

export interface History extends Pick<FrontLog, "rows" | "memory"> {
  readonly store: SampleStore;
  readonly config: Config;
}

export interface Question {
  /** Minimised. */
  readonly kept: readonly Vector[];
  readonly places?: number;
}

export class SecondCore {
  private readonly worker = new Worker(packagePath("dist/cli/second-thread.js"));
  private readonly answer = once(this.worker, "message").then(
    ([cost]) => cost as Cost,
    () => undefined,
  );

  /** Start it before the samples are read, so that it is ready when they are. */
  static forSamples(path: string | undefined): SecondCore | undefined {
    const isLong = path !== undefined && (statSync(path, { throwIfNoEntry: false })?.size ?? 0) >= LEAST_BYTES;
    return isLong && availableParallelism() > 1 ? new SecondCore() : undefined;
  }

  /** Starts on the front of the first `rows` samples. */
  frontOf(store: SampleStore, rows: number, config: Config): FrontLog {
    const log = new FrontLog(rows);
    this.worker.postMessage({ store, rows, config, memory: log.memory } satisfies History);
    return log;
  }

  /** Ask once, after `frontOf`. Undefined if the thread failed, as when it runs out of memory. */
  costOf(question: Question): Promise<Cost | undefined> {
    this.worker.postMessage(question);
    return this.answer;
  }

  stop(): void {
    void this.worker.terminate();
  }
}
