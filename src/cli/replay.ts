import { basename } from "node:path";
import { shellWord } from "../../reports/words.ts";
import { UsageError } from "../../spec/errors.ts";
import type { SubjectRef } from "../../spec/result.ts";
import { replayCases } from "../engine/replay.ts";
import { withSubject } from "../engine/setup-failure.ts";
import { loadSaved } from "../files/counterexamples.ts";
import { openSubject } from "../subjects/open.ts";
import { deliver } from "./deliver.ts";
import { type Options, refOf } from "./options.ts";
import { signal } from "./session.ts";

/** A counterexample is data that people pass around, so it never gets to choose a command to run. */
function storedRef(file: string, stored: SubjectRef, options: Options): SubjectRef {
  if (stored.exec)
    throw new UsageError(
      `${file} came from an adapter command, which is run only when you give it: --exec ${shellWord(stored.exec)}`,
    );
  if (!stored.archive) throw new UsageError(`${file} does not say which archive it is for. Name one after the file.`);
  const python =
    stored.python && /^(?:python|pypy)[\d.]*(?:\.exe)?$/.test(basename(stored.python)) ? stored.python : undefined;
  return {
    archive: stored.archive,
    python: options.python ?? python,
    classpath: options.classpath ?? stored.classpath,
    as: options.as ?? stored.as,
  };
}

export async function run([file, archive]: string[], options: Options): Promise<number> {
  const { ref: stored, cases, tolerance } = loadSaved(file, options.claims, archive);
  const ref =
    archive === undefined && options.exec === undefined ? storedRef(file, stored, options) : refOf(archive, options);
  const result = await withSubject(
    { command: "replay", ref, claims: cases.map(({ claim }) => claim), signal },
    () => openSubject(ref, { ...options, signal }),
    (subject) => replayCases(subject, cases, options.tolerance ?? tolerance),
  );
  return deliver(result, options);
}
