import { type Harvest, runBlock } from "../../fuzz/block.ts";
import type { Campaign } from "../../fuzz/campaign.ts";
import type { Finding } from "../../fuzz/run.ts";
import type { Block } from "../../fuzz/schedule.ts";
import { shrink, type Shrunk } from "../../fuzz/shrink/shrinker.ts";
import { claimsById } from "../../spec/claims.ts";
import { builtinNamed } from "../archives/builtins.ts";
import { BuiltinDriver } from "../subjects/builtin-driver.ts";

/** Functions cannot be sent to a thread, so the claims go by their ids. */
export type SentCampaign = Omit<Campaign, "claims"> & { readonly claims: readonly string[] };

export type Task = { readonly builtin: string; readonly campaign: SentCampaign } & (
  { readonly block: Block; readonly deadline: number } | { readonly finding: Finding }
);

export default function work(task: Task): Promise<Harvest | Shrunk> {
  const driver = new BuiltinDriver(builtinNamed(task.builtin));
  const campaign = { ...task.campaign, claims: claimsById(task.campaign.claims) };
  if ("finding" in task) return shrink(campaign, task.finding, driver);
  return runBlock(campaign, task.block, driver, () => (Date.now() > task.deadline ? "now" : undefined));
}
