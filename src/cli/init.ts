import { readingLines } from "../../reports/terminal.ts";
import { printable } from "../../reports/words.ts";
import { init, initWithEntry } from "../gate/init.ts";
import { learnedEntry } from "../gate/learned-entry.ts";
import { colours } from "./deliver.ts";
import { type Options, refOf } from "./options.ts";
import { clearProgress, onProgress, signal } from "./session.ts";

async function linesFor(archive: string | undefined, options: Options): Promise<string[]> {
  if (archive === undefined && options.exec === undefined)
    return [
      ...init(options.language ?? (process.env.PARETOCHECK_STARTER === "python" ? "python" : "typescript")),
      'Next: run "paretocheck gate", then put your own archive in the starter\'s place.',
    ];
  const { entry, readAs } = await learnedEntry(refOf(archive, options), { ...options, signal, onProgress });
  clearProgress();
  return [
    ...readingLines(String(entry.name), readAs, colours),
    ...initWithEntry(entry).map(printable),
    'Next: run "paretocheck gate".',
  ];
}

export async function run([archive]: string[], options: Options): Promise<number> {
  process.stdout.write(`${(await linesFor(archive, options)).join("\n")}\n`);
  return 0;
}
