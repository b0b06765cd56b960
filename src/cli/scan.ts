import { scan } from "../scan/scan.ts";
import { deliver } from "./deliver.ts";
import type { Options } from "./options.ts";
import { onProgress, signal } from "./session.ts";

export async function run([target]: string[], options: Options): Promise<number> {
  return deliver(await scan(target, { python: options.python }, { ...options, signal, onProgress }), options);
}
