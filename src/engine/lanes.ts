import { setImmediate } from "node:timers/promises";
import type { Piscina } from "piscina";
import { type Harvest, runBlock } from "../../fuzz/block.ts";
import type { Campaign } from "../../fuzz/campaign.ts";
import type { Driver } from "../../fuzz/driver.ts";
import type { Lane } from "../../fuzz/search.ts";
import { shrink, type Shrunk } from "../../fuzz/shrink/shrinker.ts";
import { packagePath } from "../package.ts";
import type { Subject } from "../subjects/subject.ts";
import type { SentCampaign, Task } from "./worker.ts";

let pool: Promise<Piscina> | undefined;

const sent = (campaign: Campaign): SentCampaign => ({ ...campaign, claims: campaign.claims.map(({ id }) => id) });

function threadLane(builtin: string, driver: Driver, threads: number, signal?: AbortSignal): Lane {
  const run = async (task: Task): Promise<unknown> => {
    // Idle threads do not keep the process alive, so one pool can serve every campaign.
    pool ??= import("piscina").then(
      ({ Piscina }) =>
        new Piscina({ filename: packagePath("dist/src/engine/worker.js"), minThreads: threads, maxThreads: threads }),
    );
    return (await pool).run(task, { signal: signal && AbortSignal.any([signal]) });
  };
  return {
    driver,
    run: (campaign, block, limits) =>
      run({ builtin, campaign: sent(campaign), block, deadline: limits.deadline() }) as Promise<Harvest>,
    shrink: (campaign, finding) => run({ builtin, campaign: sent(campaign), finding }) as Promise<Shrunk>,
  };
}

export function driverLane(driver: Driver, signal?: AbortSignal): Lane {
  return {
    driver,
    async run(campaign, block, limits) {
      // An archive in this thread never waits, so signals would otherwise not be heard.
      await setImmediate();
      const halt = () => (limits.cancelled() ? "now" : Date.now() > limits.deadline() ? "after this step" : undefined);
      return runBlock(campaign, block, driver, halt);
    },
    shrink: (campaign, finding) => shrink(campaign, finding, driver, { signal }),
  };
}

/** Built-ins run on worker threads, adapters in a process each. An object of the caller's has only this thread. */
export function lanesFor({ connection: { builtin }, drivers }: Subject, jobs: number, signal?: AbortSignal): Lane[] {
  if (builtin && jobs > 1) return Array.from({ length: jobs + 1 }, () => threadLane(builtin, drivers[0], jobs, signal));
  return drivers.map((driver) => driverLane(driver, signal));
}
