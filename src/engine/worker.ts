import { runChunk } from "../../fuzz/chunk.ts";
import type { Campaign, Finding, Tally } from "../../fuzz/campaign.ts";
import type { Shrunk } from "../../fuzz/search.ts";
import { shrink } from "../../fuzz/shrink/shrinker.ts";
import { openSubject } from "../subjects/open.ts";

export type Task = { readonly builtin: string; readonly campaign: Campaign } & (
  { readonly index: number; readonly deadline: number } | { readonly finding: Finding }
);

export default async function work(task: Task): Promise<Tally | Shrunk> {
  const driver = (await openSubject({ archive: task.builtin })).open();
  if ("finding" in task) return shrink(task.campaign, task.finding, driver);
  return runChunk(task.campaign, task.index, driver, () => Date.now() > task.deadline);
}
