import { toJson } from "../../base/json.ts";
import type { Recipe } from "../../calling/reading.ts";
import type { Outline } from "../languages/outline.ts";
import type { Trial, TrialHost } from "../subjects/trials.ts";

/** Remembers every trial, so that each input is run once, however many answers are read off it. */
export class TrialLog implements TrialHost {
  readonly outline: Outline;
  readonly all: Trial[] = [];
  private readonly host: TrialHost;
  private readonly byRecipe = new Map<string, Map<string, Trial>>();

  constructor(host: TrialHost) {
    this.host = host;
    this.outline = host.outline;
  }

  of(recipe: Recipe): Trial[] {
    return [...(this.byRecipe.get(JSON.stringify(recipe))?.values() ?? [])];
  }

  /** For each recipe that threw, as JSON. */
  firstErrors(): [string, Trial][] {
    return [...this.byRecipe].flatMap(([key, trials]) =>
      [...trials.values()]
        .filter(({ thrown }) => thrown)
        .slice(0, 1)
        .map((trial): [string, Trial] => [key, trial]),
    );
  }

  /** A recipe that has exited or hung is not tried again. */
  async try(...[recipe, want, config, steps]: Parameters<TrialHost["try"]>): Promise<Trial> {
    const trials = this.byRecipe.get(JSON.stringify(recipe)) ?? new Map<string, Trial>();
    this.byRecipe.set(JSON.stringify(recipe), trials);
    const input = toJson([{ ...config, meaning: undefined }, steps]);
    const known = trials.get(input) ?? [...trials.values()].find(({ fatal }) => fatal);
    if (known) return known;
    const trial = await this.host.try(recipe, want, config, steps);
    trials.set(input, trial);
    this.all.push(trial);
    return trial;
  }
}
