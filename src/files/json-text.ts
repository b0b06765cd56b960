import { messageOf, UsageError } from "../../base/errors.ts";
import { LIMITS } from "./limits.ts";

export interface ParsedJson {
  readonly value: unknown;
  /** The line on which each array and object opens, in the order of the text. */
  readonly openingLines: readonly number[];
}

/** The length of the text, if the string is never closed. */
function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - 1 - backslashes] === "\\") backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}

function scanBrackets(text: string, name: string, firstLine: number): number[] {
  const openingLines: number[] = [];
  for (let at = 0, depth = 0, line = firstLine; at < text.length; at++) {
    const sign = text[at];
    if (sign === '"') at = closingQuote(text, at);
    else if (sign === "\n") line++;
    else if (sign === "]" || sign === "}") depth--;
    else if (sign === "[" || sign === "{") {
      if (++depth > LIMITS.jsonDepth)
        throw new UsageError(`${name}, line ${line}: the JSON is nested deeper than the limit of ${LIMITS.jsonDepth}.`);
      openingLines.push(line);
    }
  }
  return openingLines;
}

/** JSON, and the bare Infinity and NaN that Python writes, which become strings. */
export function parseJson(text: string, name: string, firstLine = 1): ParsedJson {
  const openingLines = scanBrackets(text, name, firstLine);
  const strict = /Infinity|NaN/.test(text)
    ? text.replaceAll(/"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN/g, (token) => (token[0] === '"' ? token : `"${token}"`))
    : text;
  try {
    return { value: JSON.parse(strict), openingLines };
  } catch (error) {
    const position = Number(/position (\d+)/.exec(messageOf(error))?.[1]);
    const lines = strict
      .trimEnd()
      .slice(0, Number.isNaN(position) ? undefined : position)
      .split("\n").length;
    const known = lines === 1 || !Number.isNaN(position) || /end of JSON/.test(messageOf(error));
    throw new UsageError(
      `${name}${known ? `, line ${firstLine + lines - 1}` : ""}: this is not valid JSON (${messageOf(error).replaceAll(/\s+/g, " ")}).`,
    );
  }
}
