// What to say when no way of calling a subject can be trusted.
import { Refusal, SetupError, UsageError } from "../../base/errors.ts";
import type { Shape } from "../../calling/shapes.ts";
import { inWords } from "../../reports/pass.ts";
import type { Outline } from "../languages/outline.ts";
import { cannotRun } from "../subjects/process-driver.ts";
import type { Connection, Host } from "../subjects/subject.ts";
import { NEAR } from "./choices/closeness.ts";
import { describeCall, describeGuesses, describeInput, describeSenses } from "./describe.ts";
import type { Exploration, Failure } from "./explore.ts";
import type { Candidate } from "./family.ts";
import type { Hypothesis } from "./hypothesis.ts";
import { otherPurpose } from "../hints/promises.ts";
import type { Objection } from "./rules.ts";
import { isStarter, starterLines } from "../starters/text.ts";

const ERROR_LINES = 8;

const indent = (line: string) => `    ${line}`.trimEnd();

/** These do not come from the kind of value that we guessed. */
const OWN_ERROR =
  /^(?:NameError|ReferenceError|UnboundLocalError|FileNotFoundError|RecursionError|NotImplementedError|Error: ENOENT)/;

/** An error that its author raised, or that it would raise on any input. Every other may be our own doing. */
function ownError(failures: readonly Failure[]): Failure | undefined {
  return failures.find(({ thrown }) => OWN_ERROR.test(thrown)) ?? failures.find(({ refused }) => refused);
}

/** `doubt` is why the best reading failed the test of a guess. */
function whyLines(outline: Outline, { best, failures, asked }: Exploration, doubt: string | undefined): string[] {
  const telling = isStarter(outline) ? failures.at(0) : ownError(failures);
  const reads = asked.length > 0 ? ` It reads ${inWords(asked.map((field) => `.${field}`))} on each solution.` : "";
  if (!best && !telling)
    return [
      failures.length > 0
        ? `  None of the values that we made up suited it.${reads}`
        : "  It gave no answer that names any of the samples.",
    ];
  if (!best || (isStarter(outline) && telling))
    return [
      `  Its own error${telling?.takes ? `, given ${telling.takes}` : ""}:`,
      ...(telling?.thrown ?? "").trim().split("\n").slice(0, ERROR_LINES).map(indent),
    ];
  const { recipe, answer, returns, presentation, error, chooses, sense } = best;
  const call = returns ? describeCall(outline, recipe, answer, returns) : describeInput(outline, recipe);
  const options = `--takes ${presentation.takes}${returns ? ` --returns ${returns}` : ""}`;
  if (doubt)
    return [
      `  We tried this reading: ${[call, ...describeGuesses(outline, recipe)].join("; ")}.`,
      `  We do not trust it, because ${doubt}. If it is right, add ${options}.`,
    ];
  if (!returns) return [];
  // A reading that is far from right is more likely our mistake than a fault in the code.
  if (!chooses || error > NEAR)
    return [
      "  None of its answers both dropped dominated points and kept trade-offs. If you know how it is called, give both --takes and --returns.",
    ];
  return [
    `  The nearest reading is wrong on ${Math.round(100 * error)}% of the points: ${call}, ${describeSenses(undefined, sense)}.`,
    `  To judge it in that way, add ${options}.`,
  ];
}

/** Something that the code needs is not here, such as a library. */
export function lackIn({ advice }: Hypothesis, exploration: Exploration | undefined): Failure | undefined {
  return advice && exploration?.best ? undefined : exploration?.failures.find(({ setup }) => setup);
}

export function uncallable(
  { info, host }: Connection,
  hypothesis: Hypothesis,
  exploration?: Exploration,
  doubt?: string,
  told?: Shape,
): Error {
  const { noun, advice } = hypothesis;
  const { failures = [], tried = [], asked = [], best } = exploration ?? {};
  const lacking = lackIn(hypothesis, exploration);
  if (lacking) return new SetupError(cannotRun(lacking.thrown));
  const telling = best ? undefined : ownError(failures)?.thrown.split("\n")[0];
  const lines = [
    `${info.name} could not be read as ${noun}, so nothing was judged.`,
    ...(tried.length > 0 ? [`  Samples were tried as: ${tried.join(", ")}.`] : []),
    ...(host && exploration ? whyLines(host.outline, exploration, doubt) : []),
    `  --kwarg NAME=VALUE passes an argument, and ${advice ?? "--range limits the values"}.`,
  ];
  const brief = `no way of calling it worked${telling ? ` (${telling})` : ""}`;
  return new Refusal(lines, brief, host && starterLines(host, asked, told));
}

/** For code that can be called, and must not be judged as it stands. */
export function refusalFor(objection: Objection, host: Host, rivals: readonly Candidate[]): UsageError {
  const { outline } = host;
  const { name } = outline.target;
  const readings = rivals.map(
    ({ recipe, answer, returns, sense }) =>
      `  it ${describeCall(outline, recipe, answer, returns)}, ${describeSenses(undefined, sense)}`,
  );
  const messages: Record<Objection, string> = {
    ask: [`${name} can be read in two ways:`, ...readings, "Say which with --members NAME, --returns or --sense."].join(
      "\n",
    ),
    "keeps everything": "it kept every point that it was given",
    "is no sort": `${name} is named as a sort, and we found no ranks or fronts in its answer, so nothing was judged.\n  If it is meant to give the first front alone, add --as filter.`,
    "has another purpose": `${name} does not choose by Pareto dominance. It seems that it ${otherPurpose(outline)}, so nothing was judged.\n  To judge it anyway, add --as selection, --as filter or --as sort.`,
  };
  const [why] = messages[objection].split("\n");
  return new Refusal([messages[objection]], why, objection === "is no sort" ? starterLines(host, [], "sort") : []);
}
