import { expect } from "vitest";
import { type ArchiveSource, explain, fuzz, type FuzzOptions } from "./index.ts";

declare module "vitest" {
  // oxlint-disable-next-line typescript/no-explicit-any, no-unused-vars -- it must match vitest's own declaration
  interface Assertion<T = any> {
    /** Fuzzes the archive, and fails with the step table of a counterexample. Await it. */
    toSatisfyClaims(claims: string | readonly string[], options?: Omit<FuzzOptions, "claims">): Promise<void>;
  }
}

/** Small enough for a test's default time limit, and fixed so that the verdict does not depend on the machine. */
const DEFAULTS = { runs: 300, maxSamples: 300, bail: true };

expect.extend({
  async toSatisfyClaims(archive: ArchiveSource | string, claims: string | readonly string[], options?: FuzzOptions) {
    const result = await fuzz(archive, { ...DEFAULTS, ...options, claims });
    // Thrown, so that `.not` cannot turn "could not be judged" into a pass.
    if (result.verdict === "unknown") throw new Error(explain(result));
    const held = `${result.archive.name} was expected to break ${[claims].flat().join(", ")}, which held in ${result.cases} cases`;
    return { pass: result.verdict === "pass", message: () => explain(result) || held };
  },
});
