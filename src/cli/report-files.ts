import { readdirSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Shard } from "../../fuzz/campaign.ts";
import { REPORT_FOLDER } from "../engine/defaults.ts";
import { freePath, isOurs } from "../files/own-files.ts";
import { ASSERTION } from "./assertion.ts";

/** Shards may share a folder, so each has files of its own. */
export function reportFiles(folder: string, shard?: Shard): Record<"result" | "page" | "junit" | "summary", string> {
  const suffix = shard ? `-${shard.index}-of-${shard.count}` : "";
  const place = (name: string) => freePath(join(folder, name));
  return {
    result: place(`${shard ? "shard" : "result"}${suffix}.json`),
    page: place(`report${suffix}.html`),
    junit: place(`junit${suffix}.xml`),
    summary: place(`summary${suffix}.md`),
  };
}

/** Where a run's reports go, and the files that it reads, which are never touched. */
export interface Destination {
  readonly folder: string;
  readonly shard?: Shard;
  readonly inputs: readonly string[];
}

function quietly(change: () => void): void {
  try {
    change();
  } catch {
    // A folder that cannot be changed is reported when the results are written to it.
  }
}

/** However this run ends, the last one's reports must not be taken for its own. */
export function removeStaleReports({ folder, shard, inputs }: Destination): void {
  const kept = new Set(inputs.map((input) => resolve(input)));
  const files = [reportFiles(folder), reportFiles(folder, shard)].flatMap((set) => Object.values(set));
  for (const file of files) if (isOurs(file) && !kept.has(resolve(file))) quietly(() => rmSync(file, { force: true }));
}

/** After a run that gave no result. Shards can be hours of work, so they are renamed and not removed. */
export function setShardsAside(folder: string): void {
  quietly(() => {
    for (const name of readdirSync(folder))
      if (/^(?:shard|junit)-\d+-of-\d+\.(?:json|xml)$/.test(name) && isOurs(join(folder, name)))
        renameSync(join(folder, name), freePath(join(folder, `${name}.stale`)));
  });
}

/** A replay and a test's assertion write files only where they are told to. */
export function reportFolder(command: string, out: string | undefined): string | undefined {
  return out ?? (command === "replay" || ASSERTION ? undefined : REPORT_FOLDER);
}
