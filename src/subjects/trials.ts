// Single calls, to find out how a subject is to be called.
import type { Shown } from "../../calling/answers/shown.ts";
import type { Recipe } from "../../calling/reading.ts";
import { NO_CHANGE } from "../../oracles/monitor.ts";
import { crashOf } from "../../results/ending.ts";
import type { Case, Config, Step } from "../../spec/case.ts";
import { hostedLanguage } from "../languages/languages.ts";
import type { Outline, Signature } from "../languages/outline.ts";
import { callRequest, type Want } from "./caller.ts";
import { Instance } from "./process-driver.ts";
import { addRequest } from "./protocol.ts";

/** What a host saw when it tried a recipe. */
export interface Trial {
  /** The instance, the value returned and the arguments, afterwards. */
  readonly answer: Shown;
  readonly thrown?: string;
  /** It exited or hung, which costs a process. */
  readonly fatal?: boolean;
  /** The input, if it hung. */
  readonly hungOn?: Case;
  /** What it threw is an error that its author wrote. */
  readonly refused?: boolean;
  /** It lacks a library or a function here. */
  readonly setup?: boolean;
  readonly missing: readonly (readonly string[])[];
  readonly methods?: readonly Signature[];
  /** Of the names that were inspected, those that the instance has and that are no methods. */
  readonly attributes?: readonly string[];
}

export interface TrialHost {
  readonly outline: Outline;
  readonly source?: string;
  try(recipe: Recipe, want: Want, config: Config, steps: readonly Step[]): Promise<Trial>;
}

export function trialHostOf(instance: Instance, outline: Outline): TrialHost {
  return { outline, try: (...trial) => tryRecipe(instance, outline, ...trial) };
}

async function tryRecipe(
  instance: Instance,
  outline: Outline,
  ...[recipe, want, config, steps]: Parameters<TrialHost["try"]>
): Promise<Trial> {
  const trials: Trial[] = [];
  const language = hostedLanguage(outline);
  const calling = language.writeCall(recipe, "all", config, outline);
  instance.patience = "first";
  instance.begin({
    reset: () => callRequest(config, calling, want, language.syntax),
    afterReset: (message) => trials.push(message as unknown as Trial),
    add: addRequest,
    reply(message) {
      trials.push(message as unknown as Trial);
      return NO_CHANGE;
    },
  });
  const ending = await instance.feed(steps, () => {});
  if (!ending) return trials.find(({ thrown }) => thrown) ?? trials[trials.length - 1];
  const crash = crashOf(ending);
  const thrown = crash
    ? `${crash.kind === "exception" ? "" : `${crash.kind}: `}${crash.message}`
    : "its answer could not be read";
  const hungOn = crash?.kind === "hang" ? { config, steps } : undefined;
  return { answer: null, thrown, fatal: crash?.kind !== "exception", hungOn, missing: [] };
}

/** It asked a sample for a position that is not there. */
export function asksForPosition({ missing }: Trial): boolean {
  return missing.some((path) => /^\d+$/.test(path.at(-1) ?? ""));
}
