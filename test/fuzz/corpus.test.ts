import { describe, expect, it } from "vitest";
import type { ArchiveDefinition } from "../../spec/archive.ts";
import * as correct from "../corpus/correct.mjs";
import * as faulty from "../corpus/faulty.mjs";
import { searchInProcess } from "../support.ts";

/** These two end or freeze their process; test/subjects runs them in one of their own. */
const FATAL = ["exitsWhenSweptEmpty", "searchLoopsOnTie"];

describe("the default search", () => {
  it.each(Object.entries(faulty as Record<string, ArchiveDefinition>).filter(([name]) => !FATAL.includes(name)))(
    "catches %s on 10 seeds",
    async (_, definition) => {
      const caught = [];
      for (let seed = 1; seed <= 10; seed++)
        caught.push((await searchInProcess(definition, { seed, bail: true })).findings.size > 0);
      expect(caught).toEqual(Array.from({ length: 10 }, () => true));
    },
  );

  it.each(Object.entries(correct as Record<string, ArchiveDefinition>))("does not accuse %s", async (_, definition) => {
    const { cases, findings } = await searchInProcess(definition, { runs: 2000, seed: 3, maxSamples: 300 });
    expect([cases, [...findings.values()]]).toEqual([2000, []]);
  });
});
