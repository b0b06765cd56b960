import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { Random } from "../../base/random.ts";
import { checkRecorded } from "../../src/check/account.ts";
import { readRun } from "../../src/check/recorded-run.ts";
import { SecondCore } from "../../src/check/second-core.ts";
import { folder } from "../support.ts";

it.each([
  [3, 40_000],
  [6, 3000],
])("the second core changes nothing in the account of a run in %i objectives", async (objectives, samples) => {
  const random = new Random(objectives);
  const rows = Array.from({ length: samples }, () => Array.from({ length: objectives }, () => random.below(1000)));
  const ends = [100, 2000, samples - 7];
  const snapshots = ends.map((end) => `//NFE=${end}\n${rows.slice(end - 20, end).join("\n")}\n#\n`);
  const place = folder({ samples: rows.join("\n"), snapshots: snapshots.join("") });
  const settings = { samples: join(place, "samples"), snapshots: [join(place, "snapshots")], sense: ["max" as const] };
  const [run, second] = [await readRun(settings), new SecondCore()];
  onTestFinished(() => second.stop());
  const alone = await checkRecorded(run, settings);
  expect(alone.choices).toHaveLength(3);
  expect(await checkRecorded(run, settings, second)).toEqual(alone);
  expect(await second.costOf({ kept: [] })).toMatchObject({ hypervolume: alone.hypervolume });
});
