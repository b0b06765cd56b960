import { setFlagsFromString } from "node:v8";
import { UsageError } from "../../base/errors.ts";
import { errataReport, runExperiments } from "../experiments/paper.ts";
import { deliver } from "./deliver.ts";
import type { Options } from "./options.ts";
import { onProgress, signal } from "./session.ts";

export async function run(_: string[], options: Options): Promise<number> {
  if (options.full && options.evaluations) throw new UsageError("Give either --full or --evaluations.");
  if (options.errata && (options.full ?? options.evaluations ?? options.instance))
    throw new UsageError("--errata runs no experiment, so it takes no size or instance.");
  // Left alone, V8 lets the heap grow to several times what is live, and a full run keeps most of a gigabyte.
  setFlagsFromString("--heap-growing-percent=40");
  return deliver(options.errata ? errataReport() : await runExperiments({ ...options, signal, onProgress }), options);
}
