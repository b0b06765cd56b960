import type { NeverRan } from "../../results/result.ts";

/** What one process has not run of the subject's file: the first and last line of each stretch, and its function. */
export interface Unreached {
  readonly file: string;
  readonly lines: readonly (readonly [number, number, string])[];
}

function byLine({ lines }: Unreached): Map<number, string> {
  const names = new Map<number, string>();
  for (const [first, last, name] of lines) for (let line = first; line <= last; line++) names.set(line, name);
  return names;
}

/** The lines that none of the processes has run. */
export function neverRan(reports: readonly Unreached[]): NeverRan[] {
  const [first, ...others] = reports.map(byLine);
  const lines = [...(first ?? [])].filter(([line]) => others.every((other) => other.has(line)));
  const stretches: NeverRan[] = [];
  for (const [line, name] of lines.toSorted(([a], [b]) => a - b)) {
    const open = stretches.at(-1);
    if (open?.last === line - 1 && open.function === name) stretches[stretches.length - 1] = { ...open, last: line };
    else stretches.push({ file: reports[0].file, first: line, last: line, function: name });
  }
  return stretches;
}
