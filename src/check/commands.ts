// The commands that a report suggests. They read the files just as this one did.
import type { CheckSettings } from "./settings.ts";

const READING = [
  "columns",
  "sense",
  "violation",
  "feasible",
  "transpose",
  "sheet",
  "delimiter",
  "decimal",
  "header",
  "set",
  "reference",
] as const;
const OUTPUT = ["final", "snapshots", "every", "matchPrecision", "capacity"] as const;

function wordsFor(settings: CheckSettings, names: readonly (keyof CheckSettings)[]): string[] {
  return names.flatMap((name) => {
    const value = settings[name] as string | number | boolean | readonly (string | number)[] | undefined;
    const flag = `--${name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
    if (value === undefined) return [];
    if (name === "header") return [flag, value ? "yes" : "no"];
    if (typeof value === "boolean") return value ? [flag] : [];
    if (name === "snapshots") return [flag, ...(value as string[])];
    return String(value).startsWith("-") ? [`${flag}=${String(value)}`] : [flag, String(value)];
  });
}

/** The words after `paretocheck check` that name the samples, and those that name the whole run. */
export function sourcesOf(settings: CheckSettings): { samples: string[]; run: string[] } {
  const { recording, samples = "" } = settings;
  const own = [...(recording ? [recording] : ["--samples", samples]), ...wordsFor(settings, READING)];
  return { samples: own, run: [...own, ...wordsFor(settings, recording ? ["capacity"] : OUTPUT)] };
}
