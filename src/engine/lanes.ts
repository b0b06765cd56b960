import { setImmediate } from "node:timers/promises";
import type { Piscina } from "piscina";
import type { Tally } from "../../fuzz/campaign.ts";
import { runChunk } from "../../fuzz/chunk.ts";
import type { Lane, Shrunk } from "../../fuzz/search.ts";
import { shrink } from "../../fuzz/shrink/shrinker.ts";
import { packagePath } from "../package.ts";
import type { Subject } from "../subjects/subject.ts";
import type { Task } from "./worker.ts";

let pool: Promise<Piscina> | undefined;

function threadLane(builtin: string, threads: number, signal?: AbortSignal): Lane {
  const run = async (task: Task): Promise<unknown> => {
    // Idle threads do not keep the process alive, so one pool can serve every campaign.
    pool ??= import("piscina").then(
      ({ Piscina }) =>
        new Piscina({ filename: packagePath("dist/src/engine/worker.js"), minThreads: threads, maxThreads: threads }),
    );
    return (await pool).run(task, { signal: signal && AbortSignal.any([signal]) });
  };
  return {
    chunk: (campaign, index, deadline) => run({ builtin, campaign, index, deadline }) as Promise<Tally>,
    shrink: (campaign, finding) => run({ builtin, campaign, finding }) as Promise<Shrunk>,
  };
}

function driverLane(subject: Subject, signal?: AbortSignal): Lane {
  const driver = subject.open();
  return {
    async chunk(campaign, index, deadline, cancelled) {
      // An archive in this thread never waits, so signals would otherwise not be heard.
      await setImmediate();
      return runChunk(campaign, index, driver, () => cancelled() || Date.now() > deadline);
    },
    shrink: (campaign, finding) => shrink(campaign, finding, driver, { signal }),
  };
}

/** Built-ins run on worker threads, adapters in a process each. An object of the caller's has only this thread. */
export function lanesFor(subject: Subject, jobs: number, signal?: AbortSignal): Lane[] {
  const { builtin, info } = subject;
  if (builtin && jobs > 1) return Array.from({ length: jobs + 1 }, () => threadLane(builtin, jobs, signal));
  return Array.from({ length: !builtin && (info.archive ?? info.exec) ? jobs : 1 }, () => driverLane(subject, signal));
}
