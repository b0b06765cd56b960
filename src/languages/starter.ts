// A wrapper for the user to finish, in no particular language.
import type { Shape } from "../../calling/shapes.ts";

/** A variable of the wrapper. Undefined is a blank for the user. */
export type Filling =
  | "population"
  | "point"
  | "sample"
  | "first"
  | "second"
  | "reference"
  | "capacity"
  | "pop_size"
  | "count of objectives"
  | "evaluate"
  | "objectives"
  | "generations"
  | "seed"
  | "zero"
  | undefined;

export interface Invocation {
  readonly name: string;
  readonly given: readonly (readonly [parameter: string, Filling])[];
}

export interface Starter {
  readonly shape: Shape;
  /** Those of the wrapper itself. */
  readonly parameters: readonly string[];
  /** How a point becomes one of the project's solutions, if it has those. `field` is where the point can be read again. */
  readonly solution?: {
    readonly made?: Invocation;
    readonly setter?: Invocation;
    readonly fields: Invocation["given"];
    readonly field: string;
  };
  readonly usesArrays?: boolean;
  /** An earlier stage, and the field that it sets for the subject. */
  readonly earlier?: Invocation & { readonly field: string };
  /** For an optimiser that is not given its objective function: where that may be. */
  readonly replaced?: readonly string[];
  /** The constructor, if `call` is a method. */
  readonly owner?: Invocation;
  readonly call: Invocation;
  /** For an archive: where its members may be. */
  readonly members?: string;
}

export const hasBlank = ({ given }: Pick<Invocation, "given">) => given.some(([, filling]) => filling === undefined);

/** What the last line must give, for a user who has to change it. */
export const ANSWERS: Record<Shape, string> = {
  archive: "the objective values of each member",
  filter: "the objective values of the points that it keeps",
  selection: "the objective values of the survivors",
  sort: "a list of objective values for each front",
  dominance: "whether a dominates b",
  crowding: "the distance of each point, in order",
  indicator: "one number",
  optimiser: "the objective values of its final set",
};

/** The text of a comment, if the user has to put `evaluate` in the place of the project's own function. */
export function replacing({ replaced }: Starter): string[] {
  if (!replaced) return [];
  return [
    `FILL IN: put evaluate in the place of its objective function${replaced.length > 0 ? `. Look at ${replaced.join(", ")}` : ""}.`,
  ];
}
