// Inputs that a search of the audit's length can miss. They are run again, so that no claim that they break shows as held.
import type { Case, Config } from "../spec/case.ts";

const TWO: Config = { objectives: 2, sense: ["min", "min"], epsilon: null, capacity: null, seed: 0 };

export const KNOWN_CASES: readonly { presets: readonly string[]; case: Case }[] = [
  {
    presets: ["moea:nondominated", "jmetalpy:nondominated"],
    case: { config: TWO, steps: [[[0, 1000]], [[1e-11, 0]], [[0, 1e-11]]] },
  },
  {
    presets: ["platypus:epsilon-box", "jmetalpy:epsilon", "jmetal:epsilon", "moea:epsilon-box"],
    case: {
      config: { ...TWO, epsilon: { kind: "additive", values: [0.3, 0.3] } },
      steps: [[[0, -1.8]], [[0, -1.7999999999999998]]],
    },
  },
];
