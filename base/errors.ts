/** Bad usage or bad input: exit code 2. The message names the cause and the place. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** The archive did not start, or broke the protocol: exit code 3. Never a finding about a claim. */
export class SetupError extends Error {
  override readonly name: string = "SetupError";
  /** The end of what the adapter or its compiler printed. */
  log = "";
}

export class ProtocolError extends SetupError {
  override readonly name = "ProtocolError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** ` Did you mean "x"?` when a known name is close, or else nothing. */
export function suggestion(name: string, known: readonly string[]): string {
  const typed = name.toLowerCase().slice(0, 100);
  const [best] = known
    .map((candidate) => ({ candidate, edits: editDistance(typed, candidate.toLowerCase()) }))
    .toSorted((a, b) => a.edits - b.edits);
  return best && best.edits <= Math.max(2, typed.length / 3) ? ` Did you mean "${best.candidate}"?` : "";
}

/** No way of calling a subject could be trusted, so nothing was judged. */
export class Refusal extends UsageError {
  /** For a list of what was skipped. */
  readonly brief: string;
  /** Without the wrapper to fill in, for code that is in no file of the user's. */
  readonly withoutWrapper: string;

  constructor(lines: readonly string[], brief: string, wrapper: readonly string[] = []) {
    super([...lines, ...wrapper].join("\n"));
    this.brief = brief;
    this.withoutWrapper = lines.join("\n");
  }
}
