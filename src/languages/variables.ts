// Calling code reads the config from variables, so that one text serves every case and is compiled once.
import { mixSeeds } from "../../base/random.ts";
import { type Setting, SETTINGS } from "../../calling/reading.ts";
import { type Config, forSubject } from "../../spec/case.ts";
import { settingValue } from "./forms.ts";

export const variableFor = (setting: Setting) => setting.replaceAll(" ", "_");

const VARIABLES: Record<string, (config: Config) => unknown> = {
  ...Object.fromEntries(SETTINGS.map((name) => [variableFor(name), (config: Config) => settingValue(name, config)])),
  references: ({ references }) => references ?? null,
  generations: ({ generations }) => generations ?? null,
  config: forSubject,
  random_state: ({ seed }) => mixSeeds(seed, 0) | 0,
};
export const VARIABLE_NAMES = Object.keys(VARIABLES);
const MENTION = new RegExp(String.raw`(?<![\w"'$]|(?<!\.\.)\.)(?:${VARIABLE_NAMES.join("|")})(?![\w"']|=(?!=))`, "g");

/** The variables that these lines read, with their values. */
export function valuesFor(lines: readonly string[], config: Config): Record<string, unknown> {
  const mentioned = new Set(lines.join("\n").match(MENTION));
  return Object.fromEntries([...mentioned].map((name) => [name, VARIABLES[name](config)]));
}
