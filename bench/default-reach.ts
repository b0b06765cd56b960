// The corpus under the default search, whose big cases depend on the clock.
import { FAULTY } from "../test/corpus/index.ts";
import { fixed, median, paretocheck } from "./shared.ts";

export default function defaultReach(): void {
  const runs = FAULTY.map(({ name, archive, constraints }) => {
    const options = ["--bail", "--shrink-time", "0.01", ...(constraints ? ["--constraints"] : [])];
    return { name, ...paretocheck("fuzz", archive, ...options) };
  });
  const missed = runs.filter(({ status }) => status !== 1).map(({ name }) => name);
  const times = runs.map(({ seconds }) => seconds);
  console.log(`Caught ${runs.length - missed.length} of ${runs.length}. Missed: ${missed.join(", ") || "none"}.`);
  console.log(
    `The whole command took a median of ${fixed(median(times))} s, and at most ${fixed(Math.max(...times))} s.`,
  );
}
