import { once } from "node:events";
import { text } from "node:stream/consumers";
import { type Command, launch, type Place } from "./launch.ts";
import { endChild } from "./process-groups.ts";

export interface Finished {
  /** False if the program was not found, or the signal came first. */
  readonly ended: boolean;
  /** Null if it was killed. */
  readonly code: number | null;
  readonly output: string;
  readonly errors: string;
}

/** Runs a compiler or a script, and collects what it prints. */
export async function runToEnd(command: Command, place: Place, signal?: AbortSignal): Promise<Finished> {
  const { child } = launch(command, place, ["ignore", "pipe", "pipe"]);
  const [output, errors] = [child.stdout, child.stderr].map((stream) => (stream ? text(stream).catch(() => "") : ""));
  const ended = await once(child, "exit", { signal }).then(
    () => true,
    () => false,
  );
  await endChild(child, 0);
  return { ended, code: child.exitCode, output: await output, errors: await errors };
}
