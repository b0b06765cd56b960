import { check } from "../check/check.ts";
import { deliver } from "./deliver.ts";
import { type Options, refOf } from "./options.ts";
import { onProgress, signal } from "./session.ts";

export async function run([archive]: string[], options: Options): Promise<number> {
  const result = await check(refOf(archive, options), { ...options, signal, onProgress });
  return deliver(result, options, (_, claim) => !claim.counterexample);
}
