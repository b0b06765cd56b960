import { setImmediate } from "node:timers/promises";
import { SetupError } from "../../base/errors.ts";

export interface Pacing {
  readonly signal?: AbortSignal;
  readonly onProgress?: (text: string) => void;
}

/** Shows progress, and lets a signal end a long loop. */
export async function pause({ signal, onProgress }: Pacing, text: string): Promise<void> {
  onProgress?.(text);
  await setImmediate();
  if (signal?.aborted) throw new SetupError("The run was interrupted.");
}
