import type { Result } from "../../results/result.ts";
import { config } from "../support.ts";

export const HOSTILE = '</script><img src=x onerror="window.taken=1"> ]]> ``` | [link](x) \u001B[2J \u0000';

export const hostileResult: Result = {
  format: 1,
  command: "fuzz",
  verdict: "fail",
  archive: { name: HOSTILE, version: HOSTILE },
  tolerance: 0,
  log: HOSTILE,
  notes: [HOSTILE],
  claims: [
    {
      id: "no-crash",
      status: "violated",
      decides: true,
      counterexample: {
        config: config(),
        steps: [[[1, Infinity]]],
        trace: [],
        level: "extreme",
        repeats: "alone",
        violation: { step: 1, points: [], crash: { kind: "exception", message: `${HOSTILE}\n\`\`\`\n${HOSTILE}` } },
      },
    },
  ],
};
