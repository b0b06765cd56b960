import type { Driver } from "../../fuzz/driver.ts";
import { NO_CHANGE } from "../../oracles/monitor.ts";
import type { Shown } from "../../spec/answers/shown.ts";
import type { Config, Step } from "../../spec/case.ts";
import { crashOf } from "../../spec/ending.ts";
import { FIRST_PAYLOAD, type Recipe } from "../../spec/reading.ts";
import type { Dialect } from "../subjects/dialects.ts";
import { withSettings } from "../subjects/forms.ts";
import { addRequest, resetRequest } from "../subjects/protocol.ts";
import { GETTERS } from "./names.ts";
import type { Signature } from "./outline.ts";

/** What a host saw when it tried a recipe. */
export interface Trial {
  /** The instance, the value returned and the arguments, afterwards. */
  readonly answer: Shown;
  readonly thrown?: string;
  /** It exited or hung, which costs a process. */
  readonly fatal?: boolean;
  /** It lacks a library or a function here. */
  readonly setup?: boolean;
  readonly missing: readonly (readonly string[])[];
  readonly methods?: readonly Signature[];
}

export type Speaker = Driver & { dialect: Dialect };

/** Has the host carry out a recipe on some steps, and show everything that it left behind. */
export async function tryRecipe(
  driver: Speaker,
  recipe: Recipe,
  config: Config,
  steps: readonly Step[],
): Promise<Trial> {
  const trials: Trial[] = [];
  let offered = 0;
  const { dialect } = driver;
  driver.dialect = () => ({
    reset: () => resetRequest(config, { recipe: { ...withSettings(recipe, config), explore: GETTERS } }),
    add(step) {
      offered += step.length;
      return addRequest(step, { first: FIRST_PAYLOAD + offered - step.length });
    },
    reply(message) {
      trials.push(message as unknown as Trial);
      return NO_CHANGE;
    },
  });
  driver.patience = "first";
  driver.reset(config);
  driver.dialect = dialect;
  const ending = await driver.feed(steps, () => {});
  if (!ending) return trials.find(({ thrown }) => thrown) ?? trials[trials.length - 1];
  const crash = crashOf(ending);
  const thrown = crash
    ? `${crash.kind === "exception" ? "" : `${crash.kind}: `}${crash.message}`
    : "its answer could not be read";
  return { answer: null, thrown, fatal: crash?.kind !== "exception", missing: [] };
}
