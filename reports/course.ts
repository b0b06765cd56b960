import type { Course, Generation, Result } from "../results/result.ts";
import { choiceCommands, choiceRemarks, choiceTable, commandText, costLines } from "./cost.ts";
import { alignColumns } from "./step-table.ts";
import { count, grouped, rough } from "./words.ts";

const BARS = "▁▂▃▄▅▆▇█";
const MOST_BARS = 60;
const MOST_LOST = 4;

/** Each bar is the worst of its stretch, so that no deterioration is averaged away. */
function sparkline(values: readonly number[]): string {
  const each = Math.ceil(values.length / MOST_BARS);
  const peaks = Array.from({ length: Math.ceil(values.length / each) }, (_, k) =>
    values.slice(k * each, (k + 1) * each).reduce((a, b) => Math.max(a, b)),
  );
  const top = Math.max(...peaks);
  return `${peaks.map((peak) => (peak > 0 ? BARS[Math.ceil((BARS.length * peak) / top) - 1] : "·")).join("")} (up to ${top})`;
}

/** A loop of the user's own does not tell the recorder when another run begins. */
function restartHint(generations: readonly Generation[]): string[] {
  const restart = generations.findIndex(
    ({ members, dominated, deteriorated }, k) =>
      deteriorated > 0 && members > 3 && dominated === members && 2 * generations[k - 1].dominated < members,
  );
  return restart < 0
    ? []
    : [
        `In generation ${restart + 1}, all its solutions got worse at once. If a second run began there, give each run a Recorder of its own.`,
      ];
}

function lostLines({ paretoPoints, lost, onceKept }: Course, command: readonly string[] | undefined): string[] {
  const evaluated = `the ${count(paretoPoints, "Pareto point")} that it evaluated`;
  if (lost.length === 0) return paretoPoints > 0 ? [`It lost none of ${evaluated}.`] : [];
  const examples = `${lost
    .slice(0, MOST_LOST)
    .map((point) => `(${point.map((x) => rough(x)).join(", ")})`)
    .join(" ")}${lost.length > MOST_LOST ? " …; result.json has them all, exactly" : ""}`;
  return [
    `It lost ${grouped(lost.length)} of ${evaluated}; it had once kept ${grouped(onceKept)} of those.`,
    `  Lost: ${examples}`,
    ...(command ? [`  To get them back: ${commandText(command)}`] : []),
  ];
}

/** How a run went, in plain words. */
export function courseLines({ course, frontCommand }: Result): string[] {
  const last = course?.generations.at(-1);
  if (!course || !last) return [];
  const { generations } = course;
  const worse = generations.map(({ deteriorated }) => deteriorated);
  const bad = worse.filter(Boolean).length;
  const all = count(generations.length, "generation");
  return [
    ...(bad > 0
      ? [
          `The run deteriorated in ${grouped(bad)} of its ${all}, first in number ${worse.findIndex(Boolean) + 1}: ` +
            "one of its best solutions was worse than one that it had kept earlier.",
          `  Such solutions over time: ${sparkline(worse)}`,
        ]
      : [`The run never deteriorated in its ${all}.`]),
    `${grouped(last.dominated)} of its ${count(last.members, "final solution")} ${last.dominated === 1 ? "is" : "are"} dominated by something that it had evaluated.`,
    ...lostLines(course, frontCommand),
    ...restartHint(generations),
  ];
}

/** All that is said about a recorded run as text, in paragraphs. The first line is the answer. */
export function accountLines(result: Result): string[] {
  const table = choiceTable(result);
  const indented = (lines: string[]) => lines.map((line) => `  ${line}`);
  const remedies =
    table.length > 0
      ? [
          ...indented(alignColumns(table)),
          "",
          ...choiceRemarks(result),
          "To write each set out:",
          ...indented(choiceCommands(result)),
        ]
      : [];
  const paragraphs = [costLines(result), remedies, courseLines(result)].filter((lines) => lines.length > 0);
  return paragraphs.flatMap((lines, k) => (k > 0 ? ["", ...lines] : lines));
}
