export interface ReadOptions {
  /** Names, 1-based numbers and ranges. */
  readonly columns?: readonly string[];
  /** A file that has only as many columns as were chosen needs no choosing. */
  readonly lenientColumns?: boolean;
  /** How many objectives the other options imply. */
  readonly objectives?: number;
  /** How many objectives a file that was read before has. */
  readonly companion?: number;
  /** The columns of the constraints, or "none". */
  readonly violation?: readonly string[];
  /** How a feasible value compares with 0. */
  readonly feasible?: "le" | "ge" | "eq";
  readonly constraints?: boolean;
  /** Each column is a sample. */
  readonly transpose?: boolean;
  readonly sheet?: string;
  readonly delimiter?: string;
  readonly decimal?: "point" | "comma";
  readonly header?: boolean;
  /** The file will be read again, so stdin must be kept. */
  readonly twice?: boolean;
  readonly onProgress?: (text: string) => void;
  readonly signal?: AbortSignal;
}
