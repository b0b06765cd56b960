import { type Harvest, runBlock } from "../../fuzz/block.ts";
import { blocksOf, type Campaign } from "../../fuzz/campaign.ts";
import type { Driver } from "../../fuzz/driver.ts";
import type { Block } from "../../fuzz/schedule.ts";
import { campaignFor } from "../../src/engine/campaign.ts";
import { DEFAULT_RUNS } from "../../src/engine/defaults.ts";
import { fuzzArchive } from "../../src/engine/fuzz.ts";
import { inMemorySubject } from "../../src/subjects/in-memory.ts";
import type { Specimen } from "./index.ts";

const FIRST_CASES = 200;

/** The search alone, in this thread: no shrinking, and no clock. */
export async function* harvests(
  campaign: Campaign,
  driver: Driver,
  blocks: Iterable<Block> = blocksOf(campaign),
): AsyncGenerator<Harvest> {
  for (const block of blocks) yield await runBlock(campaign, block, driver, () => undefined);
}

/** Blocks do not depend on one another. A few small ones and then the big ones find most faults soonest. */
function likeliestFirst(blocks: readonly Block[]): Block[] {
  const turn = ({ first, sizes }: Block) => (first < FIRST_CASES ? 0 : sizes?.at(-1) ? 1 : 2);
  return blocks.toSorted((a, b) => turn(a) - turn(b));
}

/** Whether the fixed cases of --runs 3000 catch it, however long the machine takes over them. */
export async function isCaught(
  { archive, source, constraints, needsProcess }: Specimen,
  seed: number,
): Promise<boolean> {
  const settings = { seed, bail: true, constraints, runs: DEFAULT_RUNS };
  if (needsProcess)
    return (await fuzzArchive({ archive }, { ...settings, shrinkTime: 0.2, jobs: 1 })).verdict === "fail";
  const subject = inMemorySubject(source);
  const campaign = campaignFor(subject, { ...settings, claims: subject.profile.claims });
  for await (const { failed } of harvests(campaign, subject.drivers[0], likeliestFirst([...blocksOf(campaign)])))
    if (failed) return true;
  return false;
}
