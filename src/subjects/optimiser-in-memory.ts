// An optimiser that a test gives us as a function. It is run by the same calling code as in a host.
import { compileFunction } from "node:vm";
import type { Config } from "../../spec/case.ts";
import { OPTIMISER } from "../languages/javascript/optimiser.ts";
import { valuesFor } from "../languages/variables.ts";
import type { Definition } from "./definition.ts";

/** It returns the objective values of its final set, or yields them after each generation. */
export type Optimiser = (
  evaluate: (x: unknown) => number[],
  config: Config & { readonly generations: number },
) => unknown;

export function hasEvaluateFirst(source: unknown): source is Optimiser {
  return typeof source === "function" && /^(?:[^(=]*\(\s*|(?:async\s+)?)evaluate\s*[,)=]/.test(String(source));
}

export function fromOptimiser(run: Optimiser): Definition {
  const outline = { path: ["run"], classes: [], containers: [], target: { name: run.name, parameters: [] } };
  const { setUp, call } = OPTIMISER.writeCall(outline, new Map());
  const lines = [...setUp, ...call, "return call;"];
  return {
    name: run.name || "optimiser",
    shape: "optimiser",
    create(config) {
      const given = { run, ...valuesFor(lines, config) };
      const addAll = compileFunction(lines.join("\n"), Object.keys(given))(...Object.values(given)) as (
        given: unknown,
      ) => unknown;
      return { add: addAll, addAll, members: () => [] };
    },
  };
}
