// What a host says of the code that it has loaded. These are hints; only behaviour is proof.
import type { Container } from "../../spec/reading.ts";

export interface Parameter {
  readonly name: string;
  readonly optional: boolean;
  readonly default: boolean | number | string | null;
  readonly annotation: string;
  /** It can only be given by name. */
  readonly keyword: boolean;
  /** For a JavaScript parameter that takes an object apart: the fields that it names. */
  readonly keys?: readonly string[];
}

export interface Signature {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** It does not say what it takes. */
  readonly opaque?: boolean;
}

/** A class beside the subject, which may be its kind of solution. */
export interface NearbyClass extends Signature {
  readonly attributes: readonly string[];
  /** It has a method about dominance. */
  readonly compares: boolean;
}

export interface Outline {
  readonly language: "python" | "javascript" | "octave" | "r";
  readonly target: Signature;
  readonly isClass: boolean;
  /** The method that was named, where it needs an instance. */
  readonly method?: string | null;
  readonly classes: readonly NearbyClass[];
  /** What the host can put samples in, and those of them whose library the code itself has loaded. */
  readonly containers: readonly Container[];
  readonly imported: readonly Container[];
  /** Its signature allows the shapes of the manual, which the host can serve without a recipe. */
  readonly released: boolean;
  /** From a host that cannot watch which fields are read: those that the source mentions, in its order. */
  readonly fields?: readonly string[];
  /** What the code itself declares. */
  readonly accepts?: unknown;
}

/** MATLAB and R: only functions are called, on matrices first of all, and positions count from 1. */
export function worksOnMatrices({ language }: Outline): boolean {
  return language === "octave" || language === "r";
}

/** Arguments go by position alone, and a signature does not say which of them are needed. */
export function isPositional({ language }: Outline): boolean {
  return language === "javascript" || language === "octave";
}
