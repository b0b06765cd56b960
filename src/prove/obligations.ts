import { readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { unreadable } from "../files/source.ts";

/** Three questions for the solver, each a script without its check-sat. */
export interface Obligation {
  readonly file: string;
  readonly name: string;
  /** Must be satisfiable, or the proof is empty. */
  readonly hypotheses: string;
  /** Must be unsatisfiable. */
  readonly counterexample: string;
  /** Must be satisfiable. Undefined if the edit that makes it no longer applies. */
  readonly broken: string | undefined;
}

const PROOF_FILES = ["theorem-1.smt2", "theorem-2.smt2", "numbers.smt2", "implications.smt2"];
const BLOCK =
  /^\(push\) \(echo "([^"]+)"\)\s*;; broken: (.+?) -> (.+)$([^]*?)\(check-sat\)([^]*?)\(check-sat\)\s*\(pop\)/gm;

const withoutComments = (text: string) => text.replaceAll(/;.*/g, "");

export function readProofFile(folder: string, file: string): string {
  try {
    return readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n");
  } catch (error) {
    throw unreadable(join(folder, file), error);
  }
}

function obligationsIn(folder: string, file: string): Obligation[] {
  const text = readProofFile(folder, file);
  const blocks = [...text.matchAll(BLOCK)];
  // Every check must be part of a block that is run, or a damaged one would be skipped without a word.
  if (blocks.length === 0 || withoutComments(text).split("(check-sat)").length !== 2 * blocks.length + 1) {
    throw new UsageError(
      `${join(folder, file)}: each block needs (push) (echo …), a ";; broken:" line, two check-sats and (pop).`,
    );
  }
  const earlier = /^;; after: (.+)$/m.exec(text)?.[1].split(" ") ?? [];
  const prelude = [...earlier.map((name) => readProofFile(folder, name)), text.replaceAll(BLOCK, "")].join("\n");
  return blocks.map(([, name, right, wrong, assumed, negatedGoal]) => {
    const hypotheses = withoutComments(`${prelude}\n${assumed}`);
    const counterexample = `${hypotheses}\n${withoutComments(negatedGoal)}`;
    return {
      file,
      name,
      hypotheses,
      counterexample,
      broken: counterexample.includes(right) ? counterexample.replace(right, () => wrong) : undefined,
    };
  });
}

export function loadObligations(folder: string): Obligation[] {
  return PROOF_FILES.flatMap((file) => obligationsIn(folder, file));
}
