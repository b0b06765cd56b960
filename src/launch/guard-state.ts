// What the host for JavaScript shares with write-guard.ts, in the process of the user's code.

export const guard = {
  /** Also true without hooks, since there is then no more protection to ask for. */
  isFull: process.env.PARETOCHECK_GUARDED_BY !== "copy",
  /** The top level of a file is running. */
  isLoading: false,
  /** The host reads the list, so that a refusal counts even where the code catches it. */
  refusals: [] as string[],
  /** How often the code has changed a file or started a program, or has tried to. */
  changes: 0,
};

/** A script is about to run. The harness starts this process again, with all the protection that it has. */
export class NeedsProtection extends Error {}

export function requireProtection(): void {
  if (!guard.isFull) throw new NeedsProtection();
}

/** Code that looked tidy, and yet tries to change something at import, is a script too. */
export async function loading<Loaded>(load: () => Promise<Loaded>): Promise<Loaded> {
  guard.isLoading = true;
  return load().finally(() => {
    guard.isLoading = false;
    if (guard.refusals.length > 0) requireProtection();
  });
}
