import fc from "fast-check";
import { alignColumns } from "../reports/step-table.ts";
import type { ArchiveDefinition } from "../calling/archive.ts";
import { expandClaims } from "../results/demands.ts";
import { fuzzSubject } from "../src/engine/fuzz.ts";
import { packagePath } from "../src/package.ts";
import { openSubject } from "../src/subjects/open.ts";
import * as faulty from "../test/corpus/faulty.mjs";
import { COORDINATES, holdsByBruteForce, plainCases } from "./plain-property.ts";
import { fixed, median } from "./shared.ts";

/** These would end or freeze the benchmark itself; the plain property has no answer to that, and is given the catch. */
const FATAL = ["exitsWhenSweptEmpty", "searchLoopsOnTie"];

/** From starting the adapter to the first violation, with default options. Undefined if there is none. */
async function secondsToCatch(name: string): Promise<number | undefined> {
  const exec = [process.execPath, packagePath("dist/src/host/main.js"), packagePath("test/corpus/faulty.mjs"), name]
    .map((word) => JSON.stringify(word))
    .join(" ");
  const start = performance.now();
  const subject = await openSubject({ exec }, { instances: 2 });
  let searched = 0;
  const onProgress = (text: string) => (searched ||= text.includes("shrinking") ? performance.now() : 0);
  const result = await fuzzSubject(subject, {
    claims: subject.profile.claims,
    bail: true,
    shrinkTime: 0.2,
    onProgress,
  });
  await subject.connection.close();
  return result.verdict === "fail" ? (searched - start) / 1000 : undefined;
}

function plainCatches(name: string, definition: ArchiveDefinition, coordinate: fc.Arbitrary<number>): boolean {
  if (FATAL.includes(name)) return true;
  const cases = plainCases(coordinate, definition.accepts?.epsilonKinds?.[0] ?? "additive", { maxLength: 50 });
  return fc.check(
    fc.property(cases, (one) => holdsByBruteForce(definition, expandClaims(definition.claims ?? []), one)),
    { numRuns: 1000, seed: 1, endOnFailure: true },
  ).failed;
}

export default async function faults(): Promise<void> {
  const rows: string[][] = [];
  const times: number[] = [];
  for (const [name, definition] of Object.entries(faulty as Record<string, ArchiveDefinition>)) {
    const seconds = await secondsToCatch(name);
    if (seconds !== undefined) times.push(seconds);
    const plain = Object.values(COORDINATES).map((coordinate) =>
      plainCatches(name, definition, coordinate) ? "caught" : "-",
    );
    rows.push([name, seconds === undefined ? "-" : fixed(seconds), ...plain]);
  }
  console.log(alignColumns([["fault", "seconds", "plain, integers", "plain, doubles"], ...rows]).join("\n"));
  const caught = (column: number) => rows.filter((row) => row[column] !== "-").length;
  console.log(
    `Caught ${caught(1)} of ${rows.length}; median ${fixed(median(times))} s, slowest ${fixed(Math.max(...times))} s.`,
  );
  console.log(`A plain property: ${caught(2)} with integers, ${caught(3)} with doubles.`);
}
