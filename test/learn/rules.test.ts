import { describe, expect, it } from "vitest";
import type { Candidate } from "../../src/learn/family.ts";
import type { Hang } from "../../src/learn/hangs.ts";
import { type Decision, type Observations, FIRST_RULES, firstDecision, RULES } from "../../src/learn/rules.ts";

function candidate(changes: Partial<Candidate>): Candidate {
  const sample = { is: "vector", as: "list" } as const;
  return {
    recipe: { call: { arguments: [{ is: "each", of: sample, as: "list" }] } },
    answer: { is: "survivors", at: [".returned"] },
    presentation: { takes: "lists", sample, container: "list" },
    returns: "points",
    sense: ["min", "min"],
    penalty: 0,
    error: 0,
    cost: changes.error ?? 0,
    throwing: 0,
    chooses: true,
    keepsAll: false,
    ...changes,
  };
}

const NOTHING_KNOWN: Observations = {
  strictness: "free",
  standardArchive: "uncallable",
  declaresClaims: false,
  isDefinition: false,
  standardCallDied: false,
  name: "helper",
  adders: 0,
  promisesSort: false,
  promisesSelection: false,
  hasOtherPurpose: false,
  judgesHangs: true,
  range: { min: -Infinity, max: Infinity },
  isToldAnswer: false,
  isTold: false,
  onlyIfRight: false,
  onlyIfChoosing: false,
};
const right = candidate({});
const near = candidate({ error: 0.2 });
const far = candidate({ error: 0.9 });
const standard = candidate({ error: 0.25, isStandardCall: true });
const ranks = candidate({ isStandardCall: true, answer: { is: "fronts", at: [".returned"] } });
const inverted = candidate({ isStandardCall: true, returns: "dominated" });
const complement = candidate({ returns: "dominated", answer: { is: "survivors", at: [".returned"], inverted: true } });
const sized = candidate({ error: 0.9, recipe: { call: { arguments: [{ is: "size" }] } } });
const singly = candidate({ recipe: { ...right.recipe, singly: true, holds: true } });
const hang: Hang = {
  reading: { recipe: right.recipe, answer: right.answer },
  case: { config: { objectives: 2, sense: ["min", "min"], epsilon: null, capacity: null, seed: 1 }, steps: [[[0, 0]]] },
};

/** For each rule: evidence on which it decides, its decision, and a change to the evidence after which it does not. */
const CASES: Record<string, [Partial<Observations>, Decision, Partial<Observations>]> = {
  definition: [{ isDefinition: true }, "standard shape", { isDefinition: false }],
  "standard archive works": [{ standardArchive: "right" }, "standard shape", { standardArchive: "wrong" }],
  "standard archive is promised": [
    { standardArchive: "wrong", declaresClaims: true, best: right },
    "standard shape",
    { declaresClaims: false },
  ],
  "scan needs a choice": [
    { onlyIfChoosing: true, best: { ...near, keepsAll: true } },
    "keeps everything",
    { best: near },
  ],
  "needs a right answer": [{ onlyIfRight: true, best: near }, "refuse", { best: right }],
  "hangs before it answers": [{ hang }, "hangs", { best: near }],
  "standard call died": [{ standardCallDied: true, best: right }, "standard shape", { standardCallDied: false }],
  "standard archive is faulty": [{ standardArchive: "wrong", best: singly }, "standard shape", { best: right }],
  "standard archive has odd members": [{ standardArchive: "odd members" }, "standard shape", { best: near }],
  "named as a sort": [{ promisesSort: true, best: right, bestSort: ranks }, ranks, { best: ranks }],
  "named for what it keeps": [
    { name: "pareto_front", best: complement },
    { ...right, error: 1 },
    { name: "dominated_points" },
  ],
  "named as a formula": [{ promisesFormula: true, best: far }, far, { promisesFormula: false }],
  "meant for something else": [{ hasOtherPurpose: true, best: near }, "has another purpose", { best: right }],
  "told how many to keep": [{ promisesSelection: true, best: sized }, sized, { best: far }],
  "answer has one meaning": [{ strictness: "regression", standard, best: ranks }, ranks, { best: inverted }],
  "regression keeps the standard": [
    { strictness: "regression", standard, best: right },
    standard,
    { strictness: "free" },
  ],
  "claims keep the standard": [{ strictness: "claimed", standard, best: inverted }, standard, { name: "is_dominated" }],
  "standard function is faulty": [{ standard, best: near }, standard, { best: candidate({ error: 0.1 }) }],
  "two readings fit": [{ best: right, rival: inverted }, "ask", { rival: undefined }],
  "right on easy input": [{ best: right }, right, { best: near }],
  "nearly right": [{ best: near }, near, { best: { ...near, keepsAll: true } }],
  "named for it": [{ best: far, name: "pareto_front" }, far, { name: "helper" }],
  told: [{ best: far, isTold: true }, far, { isTold: false }],
};

describe.each([...FIRST_RULES, ...RULES])("the rule $name", ({ name }) => {
  const decided = (changes: Partial<Observations>) =>
    firstDecision([...FIRST_RULES, ...RULES], { ...NOTHING_KNOWN, ...changes });

  it("decides in its case, and not beside it", () => {
    const [evidence, decision, change] = CASES[name];
    expect(decided(evidence)).toMatchObject({ readBy: { rule: name }, decision });
    expect(decided({ ...evidence, ...change })?.readBy?.rule).not.toBe(name);
  });
});

it("no rule decides on code that is far from right and has no telling name", () => {
  expect(firstDecision(RULES, { ...NOTHING_KNOWN, best: far })).toBeUndefined();
});
