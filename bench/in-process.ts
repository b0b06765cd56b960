import { type Harvest, runBlock } from "../fuzz/block.ts";
import { blockAt, type Campaign } from "../fuzz/campaign.ts";
import type { Driver } from "../fuzz/driver.ts";
import type { Block } from "../fuzz/schedule.ts";

export function blocksOf(campaign: Campaign): Block[] {
  const blocks: Block[] = [];
  for (let block = blockAt(campaign, 0); block; block = blockAt(campaign, blocks.length)) blocks.push(block);
  return blocks;
}

/** The search alone, in this thread: no shrinking, and no clock. */
export async function* harvests(
  campaign: Campaign,
  driver: Driver,
  blocks = blocksOf(campaign),
): AsyncGenerator<Harvest> {
  for (const block of blocks) yield await runBlock(campaign, block, driver, () => undefined);
}
