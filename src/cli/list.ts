import { alignColumns } from "../../reports/step-table.ts";
import { BUNDLES, CLAIMS } from "../../spec/claims.ts";
import { demandsOf, namesOf } from "../../results/demands.ts";
import { toJson } from "../../base/json.ts";
import { FORMAT } from "../../results/result.ts";
import { BUILTINS } from "../archives/builtins.ts";
import { PRESETS } from "../presets/presets.ts";
import { colours } from "./deliver.ts";
import type { Options } from "./options.ts";

function section(title: string, rows: readonly string[][]): string {
  return [colours.bold(title), ...alignColumns(rows).map((line) => `  ${line}`)].join("\n");
}

export function run(_: string[], { json }: Options): number {
  const archives = BUILTINS.map(({ name, summary, claims, accepts }) => ({
    name,
    summary,
    claims: namesOf(demandsOf(claims)),
    accepts,
  }));
  const presets = PRESETS.map(({ name, library, calls, claims, accepts }) => ({
    name,
    library: library.title,
    package: library.package,
    calls,
    claims: namesOf(demandsOf(claims)),
    accepts,
  }));
  const claims = CLAIMS.map(({ id, statement, source }) => ({ id, statement, source }));
  const text = [
    section(
      "Built-in archives",
      archives.map(({ name, summary }) => [name, summary]),
    ),
    section(
      "Library presets",
      presets.map((preset) => [preset.name, `${preset.library}: ${preset.calls} (${preset.package})`]),
    ),
    section(
      "Claims",
      claims.map(({ id, statement }) => [id, statement]),
    ),
    section(
      "Bundles",
      [...BUNDLES].map(([name, members]) => [name, members.join(", ")]),
    ),
  ].join("\n\n");
  process.stdout.write(
    `${json ? toJson({ format: FORMAT, archives, presets, claims, bundles: Object.fromEntries(BUNDLES) }, "") : text}\n`,
  );
  return 0;
}
