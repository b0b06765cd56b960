import { readFileSync } from "node:fs";
import { messageOf, ProtocolError, SetupError, UsageError } from "../../base/errors.ts";
import type { Accepts, Declaration } from "../../calling/archive.ts";
import { isOptimiser, SHAPES } from "../../calling/shapes.ts";
import { demandsOf, namesOf } from "../../results/demands.ts";
import type { SubjectRef } from "../../results/result.ts";
import type { Launch, Named } from "../languages/language.ts";
import type { Outline } from "../languages/outline.ts";
import type { Place } from "../launch/launch.ts";
import { protectionHere } from "../launch/protection.ts";
import { type Caller, callerDialect, poolDialect } from "./caller.ts";
import { type Dialect, payloadDialect, plainDialect, valueDialect } from "./dialects.ts";
import { optimiserCaller, optimiserDialect, takesEvaluate } from "./optimiser.ts";
import { driverOf, Instance, type Start } from "./process-driver.ts";
import { acceptsSchema, type Hello } from "./protocol.ts";
import { callerOf, profileFor, standardOf } from "./reading.ts";
import { type Access, type Host, type Profile, type Subject, subjectOf } from "./subject.ts";
import { trialHostOf } from "./trials.ts";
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
  readonly preset?: Declaration & Pick<Profile, "shape" | "meaning">;
  /** A preset's calling code, and whether that is compiled into the adapter. */
  readonly caller?: Caller;
  readonly isCompiled?: boolean;
  /** The code that one of our own hosts loads. */
  readonly named?: Named;
}

async function startAll(instances: readonly Instance[]): Promise<Hello> {
  const starts = await Promise.allSettled(instances.map((instance) => instance.start()));
  const failed = starts.find((one) => one.status === "rejected");
  const started = starts.find((one) => one.status === "fulfilled");
  if (failed && started && failed.reason instanceof SetupError)
    failed.reason.message += " Another of its processes did start; if they cannot run side by side, add --jobs 1.";
  if (failed || !started) throw failed?.reason;
  const { hello } = started.value;
  for (const instance of instances) instance.wantsBits = hello.bits === true;
  return hello;
}

function statedIn(hello: Hello, ref: SubjectRef, { preset }: Known): Profile {
  return {
    shape: preset?.shape ?? ref.as ?? hello.as ?? (hello.indicator && "indicator") ?? "archive",
    reading: ref.reading,
    meaning: preset?.meaning ?? (hello.indicator && { indicator: hello.indicator }),
    claims: declaredClaims(preset?.claims ?? hello.claims ?? []),
    accepts: { ...preset?.accepts, ...stated(hello.accepts) },
    assumes: hello.assumes,
  };
}

function membersDialect({ pools, payloads }: Hello): Dialect {
  if (pools) return poolDialect;
  return payloads ? payloadDialect : plainDialect;
}

/** Trials go to the first instance. */
function hostOf(instances: readonly Instance[], outline: Outline, named: Named, { confinement }: Place): Host {
  return {
    ...trialHostOf(instances[0], outline),
    named,
    source: outline.source ?? readFileSync(named.source, "utf8"),
    confinement,
    protection: confinement === "full" ? protectionHere() : undefined,
    declaredAccepts: stated(acceptsSchema.safeParse(outline.accepts).data),
    async neverRan() {
      await Promise.all(instances.map((instance) => instance.askCoverage()));
      return neverRan(instances.flatMap((instance) => [...instance.unreached.values()]));
    },
  };
}

export async function processSubject(
  ref: SubjectRef,
  launch: Launch,
  options: OpenOptions,
  known: Known = {},
): Promise<Subject> {
  const watchdog = new Watchdog(options);
  const start: Start = { ...launch, cwd: options.cwd, confinement: options.confinement };
  const instances = Array.from({ length: options.instances ?? 1 }, () => new Instance(start, watchdog, options.signal));
  const log = () => instances.map((instance) => instance.log.trim()).find(Boolean) ?? "";
  const close = async () => {
    await Promise.all(instances.map((instance) => instance.close()));
  };
  try {
    const hello = await startAll(instances);
    const { preset, named, isCompiled } = known;
    const name = preset?.name ?? (hello.name || ref.archive || "adapter").slice(0, 200);
    const info = { name, version: hello.version, ...ref };
    const bare = named && hello.outline ? hostOf(instances, hello.outline as Outline, named, start) : undefined;
    const own = statedIn(
      hello,
      bare && !ref.as && !ref.reading?.recipe && takesEvaluate(bare.outline) ? { ...ref, as: "optimiser" } : ref,
      known,
    );
    if (isOptimiser(own.shape) && !bare)
      throw new UsageError("A whole optimiser must be a function in Python, JavaScript, MATLAB or R.");
    const mayBeStandard = !ref.reading?.recipe && !isOptimiser(own.shape);
    const { standard, profile = own, readingFor } = bare && mayBeStandard ? await standardOf(bare, own) : {};
    const host = bare && { ...bare, standard };
    const accessFor = ({ shape, reading }: Profile): Access => {
      const driven = (dialect: Dialect) => instances.map((instance) => driverOf(instance, dialect));
      if (host && isOptimiser(shape)) {
        const caller = optimiserCaller(host);
        return { caller, drivers: driven(optimiserDialect(caller, host.outline)) };
      }
      const read = reading?.recipe ? () => reading : readingFor;
      const caller = host && read ? callerOf(host, read) : known.caller;
      const { value } = SHAPES[shape];
      const plain = value ? valueDialect(value) : membersDialect(hello);
      const dialect = caller && !isCompiled ? callerDialect(caller, value) : plain;
      return { caller, drivers: driven(dialect) };
    };
    return subjectOf({
      info,
      declared: ref.reading?.recipe ? profileFor({ host, info, declared: profile }, ref.reading) : profile,
      catalogued: preset !== undefined,
      host,
      mayLoseDigits: ref.exec !== undefined && !hello.exact,
      accessFor,
      warmUp: () => watchdog.warmUp,
      log,
      close,
    });
  } catch (error) {
    await close();
    if (error instanceof SetupError) error.log = log();
    throw error;
  }
}
