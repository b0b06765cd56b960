import { extname } from "node:path";
import { CPP } from "./cpp.ts";
import { JAVA } from "./java/language.ts";
import { JAVASCRIPT } from "./javascript/language.ts";
import type { HostedLanguage, Language, LanguageHabits } from "./language.ts";
import { OCTAVE } from "./octave/language.ts";
import type { Outline } from "./outline.ts";
import { PYTHON } from "./python/language.ts";
import { R } from "./r/language.ts";

const HOSTED: Record<Outline["language"], HostedLanguage> = {
  python: PYTHON,
  javascript: JAVASCRIPT,
  octave: OCTAVE,
  r: R,
};

export const LANGUAGES: readonly Language[] = [...Object.values(HOSTED), JAVA, CPP];

export function languageOf(path: string): Language | undefined {
  return LANGUAGES.find(({ extensions }) => extensions.includes(extname(path)));
}

export function hostedLanguage({ language }: Outline): HostedLanguage {
  return HOSTED[language];
}

export function habitsOf(outline: Outline): LanguageHabits {
  return hostedLanguage(outline).habits;
}
