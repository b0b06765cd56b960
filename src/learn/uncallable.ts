// What to say when no way of calling a subject worked.
import { SetupError, UsageError } from "../../base/errors.ts";
import { hostedLanguage } from "../languages/languages.ts";
import type { Outline } from "../languages/outline.ts";
import { cannotRun } from "../subjects/process-driver.ts";
import { NEAR } from "./closeness.ts";
import { describeCall, describeGuesses, describeSenses } from "./describe.ts";
import type { Exploration } from "./explore.ts";

const ERROR_LINES = 8;

export class Uncallable extends UsageError {}

/** The error of the call that got furthest into the code. A call that did not fit the signature tells least. */
export function mostTelling({ failures }: Pick<Exploration, "failures">): Exploration["failures"][number] | undefined {
  const depth = ({ thrown }: { thrown: string }) => {
    const lines = [...thrown.matchAll(/, line (\d+), in |:(\d+):\d+\)?$/gm)].map(([, python, script]) =>
      Number(python ?? script),
    );
    return /argument/.test(thrown.split("\n")[0]) ? -1 : (lines[0] ?? 0);
  };
  return failures.reduce<Exploration["failures"][number] | undefined>(
    (best, next) => (!best || depth(next) > depth(best) ? next : best),
    undefined,
  );
}

/** `named` is the subject as the command line gave it. */
export function uncallable(outline: Outline, named: string, exploration: Exploration): Error {
  const lacking = exploration.failures.find(({ setup }) => setup);
  if (lacking) return new SetupError(cannotRun(lacking.thrown));
  const { best, tried, unconfirmed } = exploration;
  const language = hostedLanguage(outline);
  const file = language.wrapperFile;
  const wrapper = language.wrapper(outline, named.replace(/:[^:/\\]+$/, ""));
  const telling = mostTelling(exploration);
  const indent = (line: string) => `    ${line}`.trimEnd();
  // A reading that is far from right is more likely our mistake than a fault in the code.
  const nearest = best?.chooses &&
    best.error <= NEAR && [
      `  The nearest reading is wrong on ${Math.round(100 * best.error)}% of the points: ${describeCall(outline, best.recipe, best.answer, best.returns)}, ${describeSenses(undefined, best.sense)}.`,
      `  To judge it in that way, add --takes ${best.presentation.takes} --returns ${best.returns}.`,
    ];
  const doubted = unconfirmed &&
    !best?.chooses && [
      `  We tried this reading: ${describeCall(outline, unconfirmed.candidate.recipe, unconfirmed.candidate.answer, unconfirmed.candidate.returns)}.`,
      ...describeGuesses(outline, unconfirmed.candidate.recipe).map((line) => `  In it, ${line}.`),
      `  We do not trust it, because ${unconfirmed.doubt}. If it is right, add --takes ${unconfirmed.candidate.presentation.takes} --returns ${unconfirmed.candidate.returns}.`,
    ];
  const lines = [
    `${outline.target.name} could not be read as an archive, a filter, a selection, a sort or a formula, so nothing was judged.`,
    ...(tried.size > 0 ? [`  Samples were tried as: ${[...tried].join(", ")}.`] : []),
    ...(nearest ||
      doubted ||
      (telling && !best
        ? [
            `  The most telling error${telling.takes ? `, given ${telling.takes}` : ""}:`,
            ...telling.thrown.trim().split("\n").slice(0, ERROR_LINES).map(indent),
          ]
        : [
            best
              ? "  None of its answers both dropped dominated points and kept trade-offs. If you know how it is called, give both --takes and --returns."
              : "  It gave no answer that names any of the samples.",
          ])),
    "  --kwarg NAME=VALUE passes an argument, and --range limits the values. Or save this as " +
      `${file}, and fuzz ${file}:wrapped:`,
    "",
    ...wrapper.map(indent),
  ];
  return new Uncallable(lines.join("\n"));
}
