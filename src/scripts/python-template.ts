// How the lines that are particular to a library become a script's archive, selection or sort.
import type { Config } from "../../spec/case.ts";
import type { Calling } from "./program.ts";

export type Template = (config: Config) => Calling;

/** How a library is given samples. `solutions` is made from `points`, and `values` are those of the solution `one`. */
export interface Library {
  readonly imports: readonly string[];
  readonly setUp?: (config: Config) => string[];
  readonly solutions: string;
  readonly values: string;
}

export type Text = string | ((config: Config) => string);

export const linesOf = (text: Text, config: Config) =>
  (typeof text === "string" ? text : text(config)).split("\n").filter(Boolean);

function calling(library: Library, imports: string, setUp: Text, step: Text, last: string, pooled = false): Template {
  return (config) => ({
    imports: [...library.imports, ...linesOf(imports, config)],
    setUp: [...(library.setUp?.(config) ?? []), ...linesOf(setUp, config)],
    step: [
      `solutions = ${library.solutions}`,
      ...(pooled && config.capacity ? [`size = min(${config.capacity}, len(points))`] : []),
      ...linesOf(step, config),
      last,
    ],
    pooled,
  });
}

export const archive = (library: Library, imports: string, setUp: Text, add: Text, members = "archive") =>
  calling(library, imports, setUp, add, `members = [${library.values} for one in ${members}]`);
/** `choose` sets `survivors`. */
export const selection = (library: Library, imports: string, setUp: Text, choose: Text) =>
  calling(library, imports, setUp, choose, `members = [${library.values} for one in survivors]`, true);
/** `arrange` sets `ranked` to the fronts. */
export const sort = (library: Library, imports: string, arrange: Text) =>
  calling(
    library,
    imports,
    "",
    arrange,
    `fronts = [[${library.values} for one in front] for front in ranked if len(front) > 0]`,
  );
