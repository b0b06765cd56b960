// What a host says of the code that it has loaded. These are hints; only behaviour is proof.
import type { Container } from "../../calling/reading.ts";

export interface Parameter {
  readonly name: string;
  readonly optional: boolean;
  readonly default: boolean | number | string | null;
  readonly defaultsToNone?: boolean;
  readonly annotation: string;
  /** It can only be given by name. */
  readonly keyword: boolean;
  /** For a JavaScript parameter that takes an object apart: the fields that it names. */
  readonly keys?: readonly string[];
}

export const UNNAMED: Parameter = { name: "", optional: false, default: null, annotation: "", keyword: false };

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
  /** For a class: itself as a kind of solution, and its methods, as an instance would have them. */
  readonly ownClass?: NearbyClass & { readonly methods: readonly Signature[] };
  readonly classes: readonly NearbyClass[];
  /** The other functions that its module has. */
  readonly functions?: readonly string[];
  /** What the host can put samples in, and those of them whose library the code itself has loaded. */
  readonly containers: readonly Container[];
  readonly imported: readonly Container[];
  /** The name in its module, and then the attributes that lead from there to what is called or made. */
  readonly path: readonly string[];
  /** How the host got at it, if a plain import does not. A script must do the same. */
  readonly loadedBy?:
    "past its packages" | "inside its default" | "as its default" | "as text" | "as a script" | "in part";
  /**
   * If it was loaded in part. In Python: the start of each statement that ran, beyond imports and definitions.
   * In JavaScript: the lines of the part itself, which put its definitions into `exported`.
   */
  readonly statements?: readonly string[];
  /** The start of each import of the project's own code that a script must not run. */
  readonly unwanted?: readonly string[];
  /** Loading it changes files, so a script would do that with no protection. */
  readonly writesAtImport?: boolean;
  /** For each statement that may matter and could not run: its line, and why. */
  readonly notRun?: readonly string[];
  /** Further folders that its imports were found in. */
  readonly searched?: readonly string[];
  /** The first sentence of its docstring. */
  readonly summary?: string;
  /** The text of the function or the class. */
  readonly source?: string;
  /** Its module compares whole points, as in `np.all(a <= b)`. */
  readonly comparesArrays?: boolean;
  /** An object with `create(config)`, which can only be in a standard shape. */
  readonly isDefinition?: boolean;
  /** From a host that cannot watch which fields are read: those that the source mentions, in its order. */
  readonly fields?: readonly string[];
  /** What the code itself declares. */
  readonly accepts?: unknown;
}
