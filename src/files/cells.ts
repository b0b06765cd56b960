import { parse } from "csv-parse/sync";
import { toJson } from "../../base/json.ts";
import { showNumber } from "../../spec/vector.ts";
import { looksNumeric } from "./numerals.ts";

/** Undefined stands for runs of blanks. */
export type Delimiter = string | undefined;

export function isComment(text: string): boolean {
  // A spreadsheet's error value, such as #N/A, is a bad cell and not a comment.
  return /^\s*(?:#(?!N\/A|DIV\/0!|(?:VALUE|REF|NUM|NULL)!|NAME\?)|%|\/\/)/.test(text);
}

/** A spreadsheet saves an empty row as its separators. */
export function isBlank(text: string): boolean {
  return /^[\s,;]*$/.test(text.replaceAll('""', ""));
}

/** Whether a quoted cell is still open at the end of the text, so that the row goes on in the next line. */
export function endsInsideQuotes(text: string): boolean {
  return (
    text.includes('"') &&
    /(?:^|[,;\t]) *"[^"]*$/.test(text.replaceAll('""', "").replaceAll(/(^|[,;\t ])"[^"]*"/g, "$1"))
  );
}

const opensList = (cell: string) => /^\s*(?:array|tensor|c)?[[({]/.test(cell);
const depthOf = (cell: string) => cell.split(/[[({]/).length - cell.split(/[\])}]/).length;

/** Puts a list that was split at its own separators together again. */
function withWholeLists(cells: readonly string[], separator: string): string[] {
  const whole: string[] = [];
  let depth = 0;
  for (const cell of cells) {
    const inside = depth > 0;
    whole.push(inside ? `${whole.pop()}${separator}${cell}` : cell);
    if (inside || opensList(cell)) depth += depthOf(cell);
  }
  return depth === 0 ? whole : [...cells];
}

/** Without empty cells at the end, which trailing separators leave. */
export function splitCells(text: string, delimiter: Delimiter): string[] {
  let cells: string[];
  if (delimiter === undefined)
    cells = (text.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replace(/^"(.*)"$/s, "$1"));
  else if (!text.includes('"')) cells = text.split(delimiter);
  else {
    try {
      cells =
        parse(text.trimEnd(), {
          delimiter,
          relax_quotes: true,
          ltrim: delimiter !== "\t",
          record_delimiter: "\0",
        })[0] ?? [];
    } catch {
      cells = text.split(delimiter);
    }
  }
  if (/[[({]/.test(text)) cells = withWholeLists(cells, delimiter ?? " ");
  cells = cells.map((cell) => cell.trim());
  while (cells.at(-1) === "") cells.pop();
  return cells;
}

/** Quoted cells and lists as 0, since the signs inside them separate no cells. */
function withoutInnerSigns(line: string): string {
  const shorter = line.trim().replaceAll(/"[^"]*"|\[[^[\]]*\]|\([^()]*\)|\{[^{}]*\}/g, "0");
  return /[\])}]/.test(shorter) ? shorter.replaceAll(/\[[^[\]]*\]|\([^()]*\)/g, "0") : shorter;
}

export function guessDelimiter(lines: readonly string[]): Delimiter {
  // Titles and headers come first, so the later lines say most.
  const data = lines.slice(Math.floor(lines.length / 2)).map(withoutInnerSigns);
  const mostHave = (sign: string) => 2 * data.filter((line) => line.includes(sign)).length > data.length;
  const severalNumbers = (text: string) => {
    const parts = splitCells(text, undefined);
    return parts.length > 1 && parts.every(looksNumeric);
  };
  if (mostHave(";")) return ";";
  if (mostHave("\t") && !data.some((line) => /,\t/.test(line))) {
    const rows = data.map((line) => splitCells(line, "\t"));
    const aligned = rows.some((cells) => cells.some((cell) => severalNumbers(cell) && !looksNumeric(cell)));
    const ragged = rows.some((cells) => cells.length !== rows[0].length) && data.every(severalNumbers);
    return aligned || ragged ? undefined : "\t";
  }
  // In "1,5 2,5" the commas are decimal marks.
  const decimalCommas = data.every((line) => severalNumbers(line) && !/,(?:\s|$)|\s,/.test(line));
  // In "0,2,1 1.5 2.5" they are inside a permutation.
  const innerCommas = data.every((line) => /^(?:[^\s,]+ +)*\d+(?:,\d+)+(?: +[^\s,]+){2,}$/.test(line));
  return mostHave(",") && !decimalCommas && !innerCommas ? "," : undefined;
}

export function csvCell(cell: unknown): string {
  if (typeof cell === "number") return showNumber(cell);
  if (cell === null || cell === undefined) return "";
  const text = typeof cell === "string" ? cell : cell instanceof Date ? cell.toJSON() : toJson(cell);
  return `"${text.replaceAll(/[\r\n]+/g, " ").replaceAll('"', '""')}"`;
}
