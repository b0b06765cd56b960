// Several recorded runs, in one table.
import { type Comparison, type Group, lostShareOf, type Result, type Spread } from "../results/result.ts";
import { showVector } from "../spec/vector.ts";
import { percent } from "./cost.ts";
import { count, oneLine, rough } from "./words.ts";

/** Beyond so many, a label's runs are listed only on request. */
const MOST_RUNS = 12;
const HEADER = ["run", "hypervolume kept", "evaluated", "lost", "generations that deteriorated"];

function runRow({ archive, hypervolume, course }: Result, indent: string): string[] {
  const generations = course?.generations ?? [];
  const worse = generations.filter(({ deteriorated }) => deteriorated > 0).length;
  const figures = hypervolume
    ? [rough(hypervolume.kept), rough(hypervolume.evaluated), percent(lostShareOf(hypervolume))]
    : ["-", "-", "-"];
  return [indent + oneLine(archive.name), ...figures, course ? `${worse} of ${generations.length}` : "-"];
}

function groupRow({ label, runs, kept, evaluated, lostShare }: Group): string[] {
  const spread = ({ median, least, most }: Spread, show: (x: number) => string) =>
    `${show(median)} (${show(least)} to ${show(most)})`;
  const name = `${oneLine(label)}, ${count(runs.length, "run")}`;
  return [name, spread(kept, rough), spread(evaluated, rough), spread(lostShare, percent), ""];
}

export function problemsOf({ groups = [] }: Comparison): Group[][] {
  const keyOf = ({ problem, reference }: Group) => `${problem} ${reference.join()}`;
  return [...new Set(groups.map(keyOf))].map((key) => groups.filter((group) => keyOf(group) === key));
}

export function runsOf({ results }: Comparison, { runs }: Group): Result[] {
  return results.filter(({ archive }) => runs.includes(archive.name));
}

export function runsTable(report: Comparison, listsAll = false): string[][] {
  const { results, groups = [] } = report;
  const problems = problemsOf(report);
  const rowsOf = (group: Group) => {
    const runs = runsOf(report, group);
    if (runs.length === 1) return [runRow(runs[0], "")];
    return [groupRow(group), ...(listsAll || results.length <= MOST_RUNS ? runs.map((run) => runRow(run, "  ")) : [])];
  };
  const unmeasured = results.filter(({ archive }) => !groups.some(({ runs }) => runs.includes(archive.name)));
  const heading = ([{ problem }]: Group[]) => (problems.length > 1 ? [[`${oneLine(problem)}:`, "", "", "", ""]] : []);
  return [
    HEADER,
    ...problems.flatMap((alike) => [...heading(alike), ...alike.flatMap(rowsOf)]),
    ...unmeasured.map((run) => runRow(run, "")),
  ];
}

export function runsRemarks(report: Comparison): string[] {
  const { results, groups = [] } = report;
  const errors = results.flatMap(({ hypervolume }) =>
    hypervolume?.error && hypervolume.evaluated > 0 ? [hypervolume.error / hypervolume.evaluated] : [],
  );
  return [
    ...(groups.some(({ runs }) => runs.length > 1)
      ? ["Runs that share a label have their median, and in brackets the least and the most."]
      : []),
    ...problemsOf(report).map(
      ([{ problem, reference }]) =>
        `The runs of ${oneLine(problem)} share the reference point ${showVector(reference)}.`,
    ),
    ...(errors.length > 0
      ? [`Above four objectives, a hypervolume is an estimate, good to about ${percent(Math.max(...errors))}.`]
      : []),
    "To see what would have kept more, check one recording alone.",
  ];
}

export function runsHeadline({ results }: Comparison): string {
  const shares = results.flatMap(({ hypervolume }) => (hypervolume ? [lostShareOf(hypervolume)] : []));
  if (shares.length === 0) return "None of the runs has a feasible point to measure.";
  const [least, most] = [Math.min(...shares), Math.max(...shares)].map(percent);
  const amount = least === most ? least : `between ${least} and ${most}`;
  return `The ${count(shares.length, "run")} lost ${amount} of the hypervolume that each found.`;
}
