import type { ShapeRecord } from "../shape.ts";

export const optimiser: ShapeRecord = {
  noun: "an optimiser",
  input: "evaluations",
  claims: ["membership", "keeps-best"],
  surveys: ["pareto-only", "no-deterioration", "fills", "elitist"],
};
