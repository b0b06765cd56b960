import type { Container, Form } from "../../calling/reading.ts";
import type { IndicatorName } from "../../spec/meaning.ts";

export const TAKES = [
  "lists",
  "tuples",
  "array",
  "tensor",
  "frame",
  "columns",
  "objects",
  "records",
  "pairs",
  "mapping",
  "labelled-rows",
] as const;
export type Takes = (typeof TAKES)[number];

export const RETURNS = ["mask", "dominated", "positions", "points", "ranks", "fronts"] as const;
export type Returns = (typeof RETURNS)[number];

/** Options that override a part of the reading. */
export interface ReadingOptions {
  readonly takes?: Takes;
  readonly returns?: Returns;
  readonly indicator?: IndicatorName;
  readonly members?: string;
  readonly kwargs?: Readonly<Record<string, unknown>>;
}

export interface Presentation {
  readonly takes: Takes;
  /** One sample. */
  readonly sample: Form;
  /** What several of them are put in. */
  readonly container: Container;
  /** A function that is called on them first. */
  readonly earlier?: string;
}
