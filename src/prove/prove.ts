import type { Verdict } from "../../results/result.ts";
import { worstVerdict } from "../../results/verdict.ts";
import { loadObligations, type Obligation } from "./obligations.ts";
import { type Solver, startSolver } from "./solver.ts";

export interface Proof {
  readonly file: string;
  readonly name: string;
  readonly verdict: Verdict;
  /** Why it is not a pass. */
  readonly reason?: string;
}

export const LEFT_ON_PAPER = [
  "counting the boxes: from one member a box to size ≤ ∏ nᵢ, and from one a line of boxes to ∏ nᵢ / max nᵢ",
  "the logarithm: box i starts at (1+ε)^i, and these powers are positive and grow by a factor of 1+ε a box",
  "vectors: each relation on them is the conjunction of the one on every objective, and boxes are ordered likewise",
  "induction itself: a base case and a step give every history",
];

/** Pattern matching can loop on a ∀∃ claim; model-based instantiation alone settles every question here. */
const MODEL_BASED = "(set-option :smt.ematching false)";

/** Z3 finds a model at once when told that a small one will do. Used only where a model is wanted, never for a proof. */
function smallWorld(script: string): string {
  return [...script.matchAll(/\(declare-sort (\w+) 0\)/g)]
    .map(([, sort]) => {
      const names = [1, 2, 3, 4].map((k) => `small-${sort}-${k}`);
      return `${names.map((name) => `(declare-const ${name} ${sort})`).join("")}(assert (forall ((x ${sort})) (or ${names.map((name) => `(= x ${name})`).join(" ")})))`;
    })
    .join("");
}

/** Anything but the exact answer wanted, "unknown" and errors included, is no pass. */
export async function discharge(
  solver: Pick<Solver, "check">,
  obligation: Obligation,
  seconds: number,
): Promise<Proof> {
  const { file, name, hypotheses, counterexample, broken } = obligation;
  const questions = [
    [counterexample, "unsat", "the solver found a counterexample"],
    [hypotheses, "sat", "its hypotheses contradict each other, so it proves nothing"],
    [broken, "sat", "its broken variant passes too, so it does not test the algorithm"],
  ] as const;
  for (const [script, wanted, otherwise] of questions) {
    if (script === undefined)
      return { file, name, verdict: "fail", reason: "the text that its broken variant edits has changed" };
    const answer = await solver.check(`${MODEL_BASED}${script}${wanted === "sat" ? smallWorld(script) : ""}`, seconds);
    if (answer === wanted) continue;
    const decided = answer === "sat" || answer === "unsat";
    return {
      file,
      name,
      verdict: decided ? "fail" : "unknown",
      reason: decided ? otherwise : `the solver said: ${answer.split("\n")[0]}`,
    };
  }
  return { file, name, verdict: "pass" };
}

export async function prove(
  folder: string,
  seconds: number,
  onProof: (proof: Proof) => void,
  signal?: AbortSignal,
): Promise<{ verdict: Verdict; proofs: Proof[] }> {
  const obligations = loadObligations(folder);
  const solver = await startSolver();
  const proofs: Proof[] = [];
  for (const obligation of obligations) {
    if (signal?.aborted) break;
    proofs.push(await discharge(solver, obligation, seconds));
    onProof(proofs[proofs.length - 1]);
  }
  await solver.close();
  return {
    verdict: worstVerdict([
      ...proofs.map((proof) => proof.verdict),
      proofs.length < obligations.length ? "unknown" : "pass",
    ]),
    proofs,
  };
}
