import { sizeAt } from "../fuzz/schedule.ts";
import { campaignFor } from "../src/engine/campaign.ts";
import { DEFAULT_RUNS } from "../src/engine/defaults.ts";
import { fuzzArchive } from "../src/engine/fuzz.ts";
import { inMemorySubject } from "../src/subjects/in-memory.ts";
import { FAULTY, type Specimen } from "../test/corpus/index.ts";
import { blocksOf, harvests } from "./in-process.ts";

const SEEDS = 10;

async function caught({ archive, source, group, constraints, needsProcess }: Specimen, seed: number): Promise<boolean> {
  const settings = { seed, bail: true, constraints, runs: DEFAULT_RUNS };
  if (needsProcess)
    return (await fuzzArchive({ archive }, { ...settings, shrinkTime: 0.2, jobs: 1 })).verdict === "fail";
  const subject = inMemorySubject(source);
  const campaign = campaignFor(subject, { ...settings, claims: subject.claims });
  const blocks = blocksOf(campaign);
  // A block does not depend on those before it, so time is saved by starting where these faults live.
  const start = group === "structures" ? blocks.findIndex(({ end }) => sizeAt(DEFAULT_RUNS, end - 1)) : 0;
  for await (const { failed } of harvests(campaign, subject.drivers[0], [
    ...blocks.slice(start),
    ...blocks.slice(0, start),
  ]))
    if (failed) return true;
  return false;
}

/** Which faults the cases of a default search catch, however long the machine takes over them. */
export default async function reach(): Promise<void> {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const missed: string[] = [];
    for (const specimen of FAULTY) if (!(await caught(specimen, seed))) missed.push(specimen.name);
    const misses = missed.length > 0 ? `; missed ${missed.join(", ")}` : "";
    console.log(`seed ${seed}: ${FAULTY.length - missed.length} of ${FAULTY.length}${misses}`);
  }
}
