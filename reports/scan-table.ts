import type { Comparison, Result } from "../results/result.ts";
import { fails } from "../results/verdict.ts";
import { oneLine, shellWord } from "./words.ts";

export const SCAN_HEADER = ["code", "verdict", "read as", "for a full run"];

function rowOf({ archive, readAs = [], verdict, claims, cases }: Result): string[] {
  const broken = claims.filter(fails).map(({ id }) => id);
  const python = archive.python ? ` --python ${shellWord(archive.python)}` : "";
  return [
    archive.name,
    broken.length > 0 ? `fail: ${broken.join(", ")}` : `${verdict} (${cases} cases)`,
    readAs[0]?.replace(/^read as /, "") ?? "",
    `paretocheck fuzz ${shellWord(archive.archive ?? "")}${python}`,
  ].map(oneLine);
}

export function scanRows({ results }: Comparison): string[][] {
  return results.map(rowOf);
}

export function skippedLines({ skipped = [] }: Comparison): string[] {
  return skipped.map(({ name, reason }) => oneLine(`Skipped ${name}: ${reason}`));
}
