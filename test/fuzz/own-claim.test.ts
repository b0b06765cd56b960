import { expect, it } from "vitest";
import { attempt } from "../../fuzz/attempt.ts";
import { shrink } from "../../fuzz/shrink/shrinker.ts";
import { spaceFor } from "../../fuzz/space.ts";
import { toCounterexample } from "../../fuzz/verify.ts";
import { defineClaim, findPoint } from "../../spec/claim.ts";
import { builtinNamed } from "../../src/archives/builtins.ts";
import { BuiltinDriver } from "../../src/subjects/builtin-driver.ts";
import { config } from "../support.ts";

const keepsFirst = defineClaim({
  id: "keeps-first",
  statement: "it never drops its first member",
  source: "this test",
  evidence: "history",
  testedBy: () => ["steps"],
  violation: ({ earlier, members }) =>
    findPoint(earlier[0] ?? [], (old) => !members.some((member) => String(member) === String(old))),
  explain: () => "It dropped it.",
});

it("a claim that has no fast check is judged by its definition, shrunk and confirmed", async () => {
  const driver = new BuiltinDriver(builtinNamed("unbounded"));
  const settings = {
    space: spaceFor({}, {}, [], "archive"),
    claims: [keepsFirst],
    demands: {},
    tolerance: 0,
    shrinkSeconds: 5,
  };
  const steps = [[[5, 5]], [[9, 1]], [[7, 7]], [[4, 3]], [[1, 1]]];
  const found = (await attempt(driver, { config: config(), steps }, [keepsFirst], settings)).found(keepsFirst.id);
  expect(found?.violation).toEqual({ step: 4, points: [[5, 5]] });
  const shrunk = found && toCounterexample((await shrink(settings, found, driver)).finding, settings, "alone");
  expect(shrunk?.steps).toHaveLength(2);
});
