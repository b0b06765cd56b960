import { UsageError } from "../../spec/errors.ts";
import { check } from "../check/check.ts";
import { deliver } from "./deliver.ts";
import { type Options, refOf } from "./options.ts";
import { onProgress, signal } from "./session.ts";

export async function run([archive]: string[], options: Options): Promise<number> {
  const { unwritten, ...result } = await check(refOf(archive, options), { ...options, signal, onProgress });
  const code = deliver(result, options, (_, claim) => !claim.counterexample);
  if (unwritten) throw new UsageError(unwritten);
  return code;
}
