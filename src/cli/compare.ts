import { noDeterioration } from "../../spec/claims/no-deterioration.ts";
import { CLASSICS, compareArchives } from "../engine/compare.ts";
import { deliver } from "./deliver.ts";
import { type Options, refOf } from "./options.ts";
import { onProgress, signal } from "./session.ts";

export async function run(archives: string[], options: Options): Promise<number> {
  const named = archives.map((archive) => refOf(archive, { ...options, exec: undefined }));
  const refs = options.exec ? [...named, refOf(undefined, options)] : named;
  const comparison = await compareArchives(refs, { ...options, signal, onProgress });
  if (refs.length > 0 || options.verbose) return deliver(comparison, options, () => true);
  const notes = [
    ...comparison.notes,
    "Every ✗ has its counterexample in the report; --verbose, or naming an archive, prints them.",
  ];
  return deliver(
    { ...comparison, notes },
    { ...options, brief: true },
    (result, claim) => claim.id === noDeterioration.id && CLASSICS.includes(result.archive.name),
  );
}
