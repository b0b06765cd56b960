// What a run lost in hypervolume, and what would have kept more.
import { type Choice, type Hypervolume, lostShareOf, type Result } from "../results/result.ts";
import { showVector } from "../spec/vector.ts";
import { count, printable, rough, shellWord } from "./words.ts";

/** A smaller share of a hypervolume is only rounding. */
const ROUNDING = 1e-12;
const LEAST_SHOWN = 0.00001;

export function percent(share: number): string {
  if (!Number.isFinite(share)) return "no limit";
  if (share > 0 && share < LEAST_SHOWN) return "less than 0.001%";
  const digits = share >= 0.1 ? 3 : 2;
  return `${Number((100 * share).toPrecision(digits))}%`;
}

export function commandText(words: readonly string[]): string {
  return printable(words.map((word) => shellWord(word)).join(" "));
}

/** The answer, in one sentence. */
export function costHeadline({ hypervolume, steps }: Result): string | undefined {
  if (!hypervolume) return undefined;
  if (hypervolume.evaluated === 0) return "No sample is better than the reference point, so there is no hypervolume.";
  const subject = steps === undefined ? "The run" : "The archive";
  const share = lostShareOf(hypervolume);
  const about = hypervolume.error === undefined ? "" : "about ";
  if (share < ROUNDING) return `${subject} kept ${about}all of the hypervolume that it found.`;
  return `${subject} lost ${share < LEAST_SHOWN ? "" : about}${percent(share)} of the hypervolume that it found.`;
}

function figuresLine({ kept, evaluated, reference, error }: Hypervolume, given: boolean): string {
  const estimate = error === undefined ? "" : ` Both are estimates, good to about ±${Number(error.toPrecision(2))}.`;
  const origin = given ? "as you gave it" : "a little beyond the front of everything evaluated";
  return `It kept ${rough(kept)} of ${rough(evaluated)}.${estimate} The reference point is ${showVector(reference)}, ${origin}.`;
}

function blameLines({ hypervolume, choices = [], places = 0 }: Result): string[] {
  const best = choices.find(({ id }) => id === "best");
  if (!hypervolume || !best || lostShareOf(hypervolume) < ROUNDING) return [];
  const { kept, evaluated } = hypervolume;
  const shareOf = (volume: number) => Math.max(0, volume) / evaluated;
  const size = count(places, "solution");
  const limit = (share: number) =>
    best.optimal
      ? `No set of ${size} can lose less than ${percent(share)}.`
      : `The best set of ${size} that we found loses ${percent(share)}.`;
  // --capacity may ask about fewer places than the run had.
  if (choices[0].members > places) return [limit(shareOf(evaluated - best.hypervolume))];
  const reached = Math.max(kept, best.hypervolume);
  const [unavoidable, avoidable] = [shareOf(evaluated - reached), shareOf(reached - kept)];
  if (unavoidable < ROUNDING) return [`A better choice of ${size} would have kept all of it.`];
  return [
    limit(unavoidable),
    avoidable < ROUNDING
      ? "The run did as well as that."
      : `A better choice would have kept the other ${percent(avoidable)}.`,
  ];
}

/** The first line is the answer. */
export function costLines(result: Result): string[] {
  const [headline, { hypervolume, config }] = [costHeadline(result), result];
  if (!headline || !hypervolume) return [];
  const blame = blameLines(result).join(" ");
  return [headline, ...(blame ? [blame] : []), figuresLine(hypervolume, config?.reference !== undefined)];
}

const NAMES = { run: "what the run kept", "eps-pareto": "the ε-archive", best: "the best set" };

function guaranteeOf({ id, optimal }: Choice): string {
  if (id === "run") return "none";
  if (id === "eps-pareto") return "Pareto points; covers all; never deteriorates";
  return `Pareto points; ${optimal ? "no set has more" : "the best that we found"}`;
}

/** A header and a row for each choice. Empty if the run kept all that there was. */
export function choiceTable({ choices, hypervolume }: Result): string[][] {
  if (!choices || !hypervolume || lostShareOf(hypervolume) < ROUNDING) return [];
  const rows = choices.map((choice) => [
    NAMES[choice.id],
    String(choice.members),
    rough(choice.hypervolume),
    percent(lostShareOf({ ...hypervolume, kept: choice.hypervolume })),
    percent(choice.epsilonShare),
    guaranteeOf(choice),
  ]);
  return [["", "size", "hypervolume", "lost", "ε", "guarantee"], ...rows];
}

/** How to read that table. */
export function choiceRemarks({ choices = [] }: Result): string[] {
  const [run, boxed] = ["run", "eps-pareto"].map((id) => choices.find((choice) => choice.id === id));
  const isWorse = run && boxed && boxed.hypervolume < run.hypervolume;
  return [
    "ε is how far the set is from covering everything evaluated, as a share of each objective's range.",
    ...(boxed?.epsilon
      ? [`The ε-archive is the paper's Algorithm 3, with boxes of ${showVector(boxed.epsilon)}.`]
      : []),
    ...(isWorse ? ["Here it has less hypervolume than the run, but it gives a guarantee."] : []),
  ];
}

export function choiceCommands({ choices = [] }: Result): string[] {
  return choices.flatMap(({ command }) => (command ? [commandText(command)] : []));
}
