import type { Pins } from "../../fuzz/pins.ts";
import type { ReadOptions } from "../files/options.ts";
import type { OpenOptions } from "../subjects/process-subject.ts";

export interface CheckSettings extends Pins, Omit<ReadOptions, "objectives" | "companion">, OpenOptions {
  /** One file that holds the whole run, in place of the next three. */
  readonly recording?: string;
  readonly samples?: string;
  readonly final?: string;
  readonly snapshots?: readonly string[];
  readonly claims?: readonly string[];
  readonly tolerance?: number;
  readonly seed?: number;
  /** Which set of a file that has several. */
  readonly set?: number | "last" | "all" | "each";
  /** Evaluations between snapshots that carry no count. */
  readonly every?: number;
  readonly matchPrecision?: boolean;
  readonly writeMembers?: string;
  readonly writeFront?: string;
  readonly writeBest?: string;
  /** Several recordings, which are compared. */
  readonly recordings?: readonly string[];
  readonly shrinkTime?: number;
}
