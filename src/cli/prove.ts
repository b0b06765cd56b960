import { printable } from "../../reports/words.ts";
import { toJson } from "../../base/json.ts";
import { FORMAT } from "../../results/result.ts";
import { packagePath } from "../package.ts";
import { LEFT_ON_PAPER, type Proof, prove } from "../prove/prove.ts";
import { colours, EXIT_CODES } from "./deliver.ts";
import type { Options } from "./options.ts";
import { signal } from "./session.ts";

const MARKS = { pass: colours.green("✓"), fail: colours.red("✗"), unknown: colours.yellow("?") };

export async function run(
  _: string[],
  { proofs: folder = packagePath("spec/proofs"), timeout = 20, json }: Options,
): Promise<number> {
  const say = (line: string) => json || process.stdout.write(`${line}\n`);
  const show = ({ verdict, name, file, reason }: Proof) =>
    say(`${MARKS[verdict]} ${printable(`${name}${reason ? ` (${file}): ${reason}` : ""}`)}`);
  const { verdict, proofs } = await prove(folder, timeout, show, signal);
  const proved = proofs.filter((proof) => proof.verdict === "pass").length;
  say(
    `\n${proved} of ${proofs.length} obligations proved by Z3. For each, the hypotheses can be met, and a broken variant fails.`,
  );
  say(["Left on paper:", ...LEFT_ON_PAPER.map((item) => `  - ${item}`), `Verdict: ${verdict}`].join("\n"));
  if (json)
    process.stdout.write(
      `${toJson({ format: FORMAT, command: "prove", verdict, obligations: proofs, leftOnPaper: LEFT_ON_PAPER }, "")}\n`,
    );
  return EXIT_CODES[verdict];
}
