import type { Declaration } from "../../spec/archive.ts";
import { expandClaims } from "../../spec/claims.ts";
import { messageOf, ProtocolError, SetupError } from "../../spec/errors.ts";
import type { SubjectRef } from "../../spec/result.ts";
import type { Launch } from "./adapter-process.ts";
import { ProcessDriver } from "./process-driver.ts";
import type { Subject } from "./subject.ts";
import { type Timeouts, Watchdog } from "./watchdog.ts";

export interface OpenOptions extends Timeouts {
  /** How many processes to start at once, so that a slow import is waited for only once. */
  readonly instances?: number;
  /** Where relative paths and commands start from. */
  readonly cwd?: string;
  readonly signal?: AbortSignal;
}

function declaredClaims(names: readonly string[]): string[] {
  try {
    return expandClaims(names);
  } catch (error) {
    throw new ProtocolError(`The adapter declares a claim that does not exist. ${messageOf(error)}`);
  }
}

/** `preset` says what a library promises, in place of the adapter. */
export async function processSubject(
  ref: SubjectRef,
  launch: Launch,
  options: OpenOptions,
  preset?: Declaration,
): Promise<Subject> {
  const watchdog = new Watchdog(options);
  const create = () => new ProcessDriver({ ...launch, cwd: options.cwd }, watchdog, options.signal);
  const drivers = Array.from({ length: options.instances ?? 1 }, create);
  const started = [...drivers];
  const log = () => drivers.map((driver) => driver.log.trim()).find(Boolean) ?? "";
  const close = () => drivers.forEach((driver) => driver.close());
  try {
    const [hello] = await Promise.all(drivers.map((driver) => driver.start()));
    return {
      info: {
        name: preset?.name ?? (hello.name || ref.archive || "adapter").slice(0, 200),
        version: hello.version,
        ...ref,
      },
      claims: declaredClaims(preset?.claims ?? hello.claims ?? []),
      accepts: {
        ...preset?.accepts,
        ...Object.fromEntries(Object.entries(hello.accepts ?? {}).filter(([, value]) => value !== undefined)),
      },
      assumes: hello.assumes,
      open: () => started.shift() ?? drivers[drivers.push(create()) - 1],
      log,
      close,
    };
  } catch (error) {
    close();
    if (error instanceof SetupError) error.log = log();
    throw error;
  }
}
