// npm run audit: fuzzes the presets that have a snippet, on pinned versions, and writes docs/audit.md.
import { toJson } from "../spec/json.ts";
import type { ClaimResult, Result } from "../spec/result.ts";
import { fails } from "../spec/verdict.ts";
import type { FuzzSettings } from "../src/engine/campaign.ts";
import { fuzzArchive } from "../src/engine/fuzz.ts";
import { shareOut } from "../src/engine/share-out.ts";
import { writeWhole } from "../src/files/stored.ts";
import { packagePath } from "../src/package.ts";
import { type Preset, PRESETS } from "../src/subjects/presets.ts";
import { type Audited, auditDocument, type Defect } from "./document.ts";
import installLibraries, { JARS, PYTHON } from "./libraries.ts";
import { hasSnippet, runSnippet, snippetFor } from "./snippets.ts";

const RUNS = 1500;

async function fuzzPreset({ name }: Preset, settings: FuzzSettings): Promise<Result> {
  // One process, so that a library that keeps state between archives gives the same page on any machine.
  const result = await fuzzArchive(
    { archive: name, python: PYTHON, classpath: JARS },
    { runs: RUNS, jobs: 1, shrinkTime: 60, ...settings },
  );
  if (result.error) throw new Error(`${name}: ${result.error}\n${result.log}`);
  return result;
}

function confirmedDefects(preset: Preset, broken: readonly ClaimResult[]): Defect[] {
  const input = ({ counterexample }: ClaimResult) =>
    toJson([{ ...counterexample?.config, seed: 0 }, counterexample?.steps]);
  return [...new Set(broken.map(input))].flatMap((key) => {
    const claims = broken.filter((claim) => input(claim) === key);
    const snippet = snippetFor(preset, claims[0]);
    const { confirmed, output } = runSnippet(snippet);
    if (confirmed) return [{ claims, snippet, output }];
    process.exitCode = 1;
    console.error(
      `${preset.name} breaks ${claims[0].id}, but not without the adapter, so that is left out:\n${snippet.source}\n${output}`,
    );
    return [];
  });
}

async function audit(preset: Preset): Promise<Audited> {
  const result = await fuzzPreset(preset, {});
  const broken = result.claims.filter(fails);
  const extreme = (await fuzzPreset(preset, { domain: "extreme", claims: preset.claims })).claims.filter(fails);
  console.log(
    `${preset.name} ${result.archive.version}: ${broken.map(({ id }) => id).join(", ") || "no defect found"}`,
  );
  const onlyExtreme = extreme.filter((claim) => !broken.some(({ id }) => id === claim.id));
  return { preset, result, ordinary: confirmedDefects(preset, broken), extreme: confirmedDefects(preset, onlyExtreme) };
}

installLibraries();
// Two at a time.
const audits = await shareOut([1, 2], PRESETS.filter(hasSnippet), (_, preset) => audit(preset));
writeWhole(packagePath("docs/audit.md"), auditDocument(audits, RUNS));
