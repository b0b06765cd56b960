import { runChunk } from "../fuzz/chunk.ts";
import type { ArchiveDefinition } from "../spec/archive.ts";
import { campaignFor } from "../src/engine/fuzz.ts";
import { userStepper } from "../src/subjects/definition.ts";
import { inMemorySubject } from "../src/subjects/in-memory.ts";
import { LocalDriver } from "../src/subjects/local-driver.ts";
import * as correct from "../test/corpus/correct.mjs";

const CASES = 1_000_000;

export default async function falseAlarms(): Promise<void> {
  const archives = Object.entries(correct as Record<string, ArchiveDefinition>);
  let [cases, alarms] = [0, 0];
  for (const [name, definition] of archives) {
    const subject = inMemorySubject(definition);
    const campaign = campaignFor(subject, {
      claims: subject.claims,
      runs: Math.ceil(CASES / archives.length),
      seed: 7,
      maxSamples: 600,
    });
    const driver = new LocalDriver((config) => userStepper(definition, config));
    const [before, alarmsBefore] = [cases, alarms];
    for (let index = 0; cases - before < campaign.runs; index++) {
      const tally = await runChunk(campaign, index, driver, () => false);
      cases += tally.cases;
      alarms += tally.findings.size;
    }
    console.log(`${name}: ${alarms - alarmsBefore} alarms in ${cases - before} cases`);
  }
  console.log(`${alarms} false alarms in ${cases} cases of ${archives.length} correct archives.`);
}
