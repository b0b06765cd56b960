import { UsageError } from "../../spec/errors.ts";
import { fuzzArchive } from "../engine/fuzz.ts";
import { deliver } from "./deliver.ts";
import { type Options, refOf } from "./options.ts";
import { onProgress, signal } from "./session.ts";

export async function run([archive]: string[], options: Options): Promise<number> {
  if (!options.exhaustive && (options.grid ?? options.length))
    throw new UsageError("--grid and --length set the scope of --exhaustive.");
  const result = await fuzzArchive(refOf(archive, options), { ...options, signal, onProgress });
  // With nothing claimed, the survey's first finding is what the user came for.
  const claimsNothing = result.claims.every(({ id, decides }) => !decides || id === "no-crash");
  const first = result.claims.find(({ status }) => status === "violated");
  return deliver(result, options, (_, claim) => claimsNothing && claim.id === first?.id);
}
