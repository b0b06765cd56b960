import { UsageError } from "../../spec/errors.ts";
import { errataReport, runExperiments } from "../experiments/paper.ts";
import { deliver } from "./deliver.ts";
import type { Options } from "./options.ts";
import { onProgress, signal } from "./session.ts";

export async function run(_: string[], options: Options): Promise<number> {
  if (options.full && options.evaluations) throw new UsageError("Give either --full or --evaluations.");
  if (options.errata && (options.full ?? options.evaluations ?? options.instance))
    throw new UsageError("--errata runs no experiment, so it takes no size or instance.");
  return deliver(options.errata ? errataReport() : await runExperiments({ ...options, signal, onProgress }), options);
}
