import { createHash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { count } from "../../reports/words.ts";
import type { Demands } from "../../results/demands.ts";
import { UsageError } from "../../base/errors.ts";
import { toJson } from "../../base/json.ts";
import type { Result } from "../../results/result.ts";
import { replayCase } from "../engine/replay.ts";
import { loadSaved, saveCounterexample } from "../files/counterexamples.ts";
import { fileNameFor } from "../files/stored.ts";
import type { Subject } from "../subjects/subject.ts";
import type { GateConfig } from "./config.ts";
import type { Overlay } from "./overlay.ts";

function namesIn(folder: string): string[] {
  try {
    return statSync(folder).isDirectory() ? readdirSync(folder).toSorted() : [];
  } catch {
    return [];
  }
}

function jsonFilesIn(folder: string): string[] {
  return namesIn(folder)
    .filter((name) => name.endsWith(".json"))
    .map((name) => relative(".", join(folder, name)));
}

function folderFor(config: GateConfig, name: string): string {
  return join(config.counterexamples, fileNameFor(name));
}

export async function replaySaved(
  config: GateConfig,
  subject: Subject,
  demands: Demands,
): Promise<Pick<Overlay, "replayed" | "unjudged" | "notes">> {
  const replayed: Overlay["replayed"][number][] = [];
  const unjudged: Overlay["unjudged"] = [];
  const notes: string[] = [];
  for (const file of jsonFilesIn(folderFor(config, subject.connection.info.name))) {
    const { cases, tolerance } = loadSaved(file);
    for (const saved of cases) {
      try {
        if (!demands[saved.claim]) throw new UsageError(`the entry does not claim ${saved.claim}.`);
        for (const { id, counterexample, reason } of await replayCase(subject, saved, demands, tolerance)) {
          if (counterexample) replayed.push({ id, counterexample, file });
          else if (reason) unjudged.push({ id, reason: `on ${file}, ${reason}` });
        }
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        notes.push(`${file} was not replayed: ${error.message}`);
      }
    }
  }
  return { replayed, unjudged, notes };
}

/** Saved counterexamples that no entry will replay, as after a renaming. */
export function orphanNotes(config: GateConfig): string[] {
  const owned = new Set(config.entries.map(({ name }) => fileNameFor(name)));
  return namesIn(config.counterexamples).flatMap((name) => {
    const folder = join(config.counterexamples, name);
    const orphans = owned.has(name) ? 0 : jsonFilesIn(folder).length;
    if (orphans === 0) return [];
    return `Not replayed: ${count(orphans, "saved counterexample")} in ${relative(".", folder)}, since no entry is called "${name}". If it was renamed, rename the folder too.`;
  });
}

/** Saves each counterexample that has no file yet, under a name that depends on its content alone. */
export function saveNew<Given extends Result>(config: GateConfig, result: Given): Given {
  const notes = [...result.notes];
  const claims = result.claims.map((claim) => {
    if (!claim.counterexample || claim.file) return claim;
    const hash = createHash("sha256").update(toJson([claim.counterexample.config, claim.counterexample.steps]));
    const name = `${claim.id}.${hash.digest("hex").slice(0, 8)}.json`;
    try {
      return saveCounterexample(relative(".", join(folderFor(config, result.archive.name), name)), result, claim);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      notes.push(error.message);
      return claim;
    }
  });
  return { ...result, claims, notes };
}
