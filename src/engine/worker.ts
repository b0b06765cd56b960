import { type Harvest, runBlock } from "../../fuzz/block.ts";
import type { Campaign } from "../../fuzz/campaign.ts";
import type { Finding } from "../../fuzz/run.ts";
import type { Block } from "../../fuzz/schedule.ts";
import { shrink, type Shrunk } from "../../fuzz/shrink/shrinker.ts";
import { builtinNamed } from "../archives/builtins.ts";
import { BuiltinDriver } from "../subjects/builtin-driver.ts";

export type Task = { readonly builtin: string; readonly campaign: Campaign } & (
  { readonly block: Block; readonly deadline: number } | { readonly finding: Finding }
);

export default function work(task: Task): Promise<Harvest | Shrunk> {
  const driver = new BuiltinDriver(builtinNamed(task.builtin));
  if ("finding" in task) return shrink(task.campaign, task.finding, driver);
  return runBlock(task.campaign, task.block, driver, () => (Date.now() > task.deadline ? "now" : undefined));
}
