import { basename } from "node:path";
import { SetupError } from "../../base/errors.ts";
import { runToEnd } from "../launch/run-to-end.ts";

const MOST_COMPLAINTS = 12;

export async function compile(
  compiler: string,
  args: readonly string[],
  source: string,
  signal?: AbortSignal,
): Promise<void> {
  const { ended, code, errors } = await runToEnd({ program: compiler, args }, {}, signal);
  if (signal?.aborted) throw new SetupError("The run was interrupted.");
  if (!ended) throw new SetupError(`"${compiler}" was not found, and ${basename(source)} needs it.`);
  if (code === 0) return;
  const failure = new SetupError(`${basename(source)} did not compile.`);
  failure.log = errors.split("\n").slice(0, MOST_COMPLAINTS).join("\n");
  throw failure;
}
