import { setTimeout } from "node:timers/promises";
import { expect, it } from "vitest";
import { Random } from "../../base/random.ts";
import { cli, folder } from "../support.ts";

it.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
] as const)("check hears %s while it computes", async (signal, code) => {
  // Nearly all of these are on the front, so judging them takes far longer than the wait.
  const random = new Random(1);
  const row = () => Array.from({ length: 20 }, () => random.below(1000)).join();
  const cwd = folder({ "run.csv": Array.from({ length: 600_000 }, row).join("\n") });
  const ran = await cli("check --final run.csv --columns 1-20", {
    cwd,
    onStart: (child) => void setTimeout(2000).then(() => child.kill(signal)),
  });
  expect(ran).toMatchObject({ code, stdout: "", stderr: expect.stringContaining("interrupted") });
});
