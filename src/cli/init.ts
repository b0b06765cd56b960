import { init } from "../gate/init.ts";
import type { Options } from "./options.ts";

export function run(_: string[], { language = "typescript" }: Options): number {
  process.stdout.write(
    `${[...init(language), 'Next: run "paretocheck gate", then put your own archive in the starter\'s place.'].join("\n")}\n`,
  );
  return 0;
}
