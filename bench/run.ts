// npm run bench [-- NAME...]
import { mkdirSync } from "node:fs";
import { SCRATCH } from "./shared.ts";

const NAMES = [
  "reach",
  "default-reach",
  "default-search",
  "hang",
  "faults",
  "mutation",
  "formula-mutation",
  "optimisers",
  "hypothesis",
  "false-alarms",
  "throughput",
  "protocol",
  "files",
  "recorder",
  "cost",
  "many-objectives",
];
const asked = process.argv.length > 2 ? process.argv.slice(2) : NAMES;

const unknown = asked.find((name) => !NAMES.includes(name));
if (unknown) {
  console.error(`Unknown benchmark "${unknown}". They are: ${NAMES.join(", ")}.`);
  process.exit(2);
}
mkdirSync(SCRATCH, { recursive: true });
for (const name of asked) {
  console.log(`\n# ${name}`);
  const { default: run } = (await import(`./${name}.ts`)) as { default: () => unknown };
  await run();
}
