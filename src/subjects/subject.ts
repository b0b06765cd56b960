import type { Driver } from "../../fuzz/driver.ts";
import type { Pins } from "../../fuzz/space.ts";
import type { Accepts } from "../../spec/archive.ts";
import type { ArchiveInfo } from "../../spec/result.ts";

/** An archive under test, however it is reached. */
export interface Subject {
  readonly info: ArchiveInfo;
  /** Declared claims, with bundles expanded. */
  readonly claims: readonly string[];
  readonly accepts: Accepts;
  /** Guessed from the archive's shape, so a pin overrides it where it could not override `accepts`. */
  readonly assumes?: Pick<Accepts, "senses" | "epsilonKinds">;
  /** The name of a built-in, which any thread can make for itself. */
  readonly builtin?: string;
  open(): Driver;
  /** The end of what it printed. */
  log(): string;
  /** Ends every process that it started. */
  close(): void;
}

export function acceptsOf({ accepts, assumes }: Subject, pins: Pins): Accepts {
  return {
    ...accepts,
    senses: accepts.senses ?? (pins.sense ? undefined : assumes?.senses),
    epsilonKinds: accepts.epsilonKinds ?? (pins.epsilonKind ? undefined : assumes?.epsilonKinds),
  };
}
