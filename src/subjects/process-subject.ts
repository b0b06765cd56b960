import type { Accepts, Declaration } from "../../calling/archive.ts";
import { demandsOf, namesOf } from "../../results/demands.ts";
import { messageOf, ProtocolError, SetupError } from "../../base/errors.ts";
import type { SubjectRef } from "../../results/result.ts";
import { isFunction, SHAPES } from "../../calling/shapes.ts";
import type { Launch, Named } from "../languages/language.ts";
import type { Outline } from "../languages/outline.ts";
import type { Place } from "../launch/launch.ts";
import { protectionHere } from "../launch/protection.ts";
import { type Dialect, payloadDialect, plainDialect, valueDialect } from "./dialects.ts";
import { ProcessDriver, type Start } from "./process-driver.ts";
import { acceptsSchema } from "./protocol.ts";
import { withReading, withStandardReading } from "./reading.ts";
import type { Subject } from "./subject.ts";
import { neverRan } from "./unreached.ts";
import { type Timeouts, Watchdog } from "./watchdog.ts";

export interface OpenOptions extends Timeouts, Place {
  /** The most processes at any one time. They start together, so that a slow import is waited for only once. */
  readonly instances?: number;
  readonly signal?: AbortSignal;
}

function declaredClaims(names: readonly string[]): string[] {
  try {
    return namesOf(demandsOf(names));
  } catch (error) {
    throw new ProtocolError(`The adapter declares a claim that does not exist. ${messageOf(error)}`);
  }
}

function stated(accepts: object | undefined): Accepts {
  return Object.fromEntries(Object.entries(accepts ?? {}).filter(([, value]) => value !== undefined));
}

/** What is known before the process has said anything. */
interface Known {
  /** What a library promises, in place of the adapter. */
  readonly preset?: Declaration & Pick<Subject, "shape" | "meaning">;
  readonly dialect?: Dialect;
  /** The code that one of our own hosts loads. */
  readonly named?: Named;
}

export async function processSubject(
  ref: SubjectRef,
  launch: Launch,
  options: OpenOptions,
  { preset, dialect: given, named }: Known = {},
): Promise<Subject> {
  const watchdog = new Watchdog(options);
  const start: Start = { ...launch, cwd: options.cwd, confinement: options.confinement };
  const create = () => new ProcessDriver(start, watchdog, options.signal);
  const drivers = Array.from({ length: options.instances ?? 1 }, create);
  const log = () => drivers.map((driver) => driver.log.trim()).find(Boolean) ?? "";
  const close = async () => {
    await Promise.all(drivers.map((driver) => driver.close()));
  };
  const starts = await Promise.allSettled(drivers.map((driver) => driver.start()));
  try {
    const failed = starts.find((one) => one.status === "rejected");
    const started = starts.find((one) => one.status === "fulfilled");
    if (failed && started && failed.reason instanceof SetupError)
      failed.reason.message += " Another of its processes did start; if they cannot run side by side, add --jobs 1.";
    if (failed || !started) throw failed?.reason;
    const { hello } = started.value;
    const shape = preset?.shape ?? ref.as ?? hello.as ?? (hello.indicator && "indicator") ?? "archive";
    const speak = (dialect: Dialect) => drivers.forEach((driver) => (driver.dialect = dialect));
    const { value } = SHAPES[shape];
    speak(given ?? (value ? valueDialect(value) : hello.payloads ? payloadDialect : plainDialect));
    for (const driver of drivers) driver.wantsBits = hello.bits === true;
    const outline = hello.outline as Outline | undefined;
    const subject: Subject = {
      info: {
        name: preset?.name ?? (hello.name || ref.archive || "adapter").slice(0, 200),
        version: hello.version,
        ...ref,
        as: isFunction(shape) ? shape : undefined,
      },
      shape,
      meaning: preset?.meaning ?? (hello.indicator && { indicator: hello.indicator }),
      mayLoseDigits: ref.exec !== undefined && !hello.exact,
      catalogued: preset !== undefined,
      host: outline &&
        named && {
          outline,
          named,
          confinement: start.confinement,
          protection: start.confinement === "full" ? protectionHere() : undefined,
          declaredAccepts: stated(acceptsSchema.safeParse(outline.accepts).data),
          driver: drivers[0],
          speak,
          async neverRan() {
            await Promise.all(drivers.map((driver) => driver.askCoverage()));
            return neverRan(drivers.flatMap((driver) => [...driver.unreached.values()]));
          },
        },
      claims: declaredClaims(preset?.claims ?? hello.claims ?? []),
      accepts: { ...preset?.accepts, ...stated(hello.accepts) },
      assumes: hello.assumes,
      drivers,
      warmUp: () => watchdog.warmUp,
      log,
      close,
    };
    if (ref.reading?.recipe) return withReading(subject, ref.reading);
    return subject.host ? await withStandardReading(subject, subject.host) : subject;
  } catch (error) {
    await close();
    if (error instanceof SetupError) error.log = log();
    throw error;
  }
}
