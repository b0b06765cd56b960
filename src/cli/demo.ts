import { story } from "../engine/story.ts";
import { deliver } from "./deliver.ts";
import type { Options } from "./options.ts";
import { onProgress, signal } from "./session.ts";

export async function run(_: string[], options: Options): Promise<number> {
  return deliver(await story({ ...options, signal, onProgress }), options);
}
