import type { Subject } from "../subjects/subject.ts";

const MOST_LINES = 3;
const ONLY_HOOKS =
  "Only our hooks in the interpreter protected your files, because Landlock and bubblewrap were not used here. Compiled code could get past them.";

/** What a result says of how the code was loaded and run. */
export function loadingNotes({ connection: { host } }: Subject): string[] {
  const notRun = host?.outline.notRun ?? [];
  const more = notRun.length - MOST_LINES;
  return [
    ...notRun.slice(0, MOST_LINES).map((reason) => `We went on after ${reason}`),
    ...(more > 0 ? [`We also went on after ${more} more of its lines could not run.`] : []),
    ...(host?.protection === "hooks" ? [ONLY_HOOKS] : []),
  ];
}
