import { effortIn } from "../fuzz/tally.ts";
import { EVERYWHERE } from "../results/scope.ts";
import { campaignFor } from "../src/engine/campaign.ts";
import { inMemorySubject } from "../src/subjects/in-memory.ts";
import { CORRECT } from "../test/corpus/index.ts";
import { harvests } from "../test/corpus/in-process.ts";

const RUNS = 1000;

export default async function falseAlarms(): Promise<void> {
  const total = { cases: 0, alarms: 0 };
  for (const { name, source, constraints } of CORRECT) {
    const subject = inMemorySubject(source);
    const settings = { claims: subject.profile.claims, runs: RUNS, seed: 7, maxSamples: 600, constraints };
    let [cases, alarms] = [0, 0];
    for await (const { tally, failed } of harvests(campaignFor(subject, settings), subject.drivers[0])) {
      cases += effortIn(tally, EVERYWHERE).cases;
      alarms += Number(failed);
    }
    console.log(`${name}: ${alarms} alarms in ${cases} cases`);
    total.cases += cases;
    total.alarms += alarms;
  }
  console.log(`${total.alarms} false alarms in ${total.cases} cases of ${CORRECT.length} correct subjects.`);
}
