import { toJson } from "../../base/json.ts";
import type { Recipe } from "../../calling/reading.ts";
import { SELF } from "../languages/forms.ts";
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
    const key = JSON.stringify(recipe);
    const trials = this.byRecipe.get(key) ?? new Map<string, Trial>();
    this.byRecipe.set(key, trials);
    const input = toJson([{ ...config, meaning: undefined }, steps]);
    const known = trials.get(input) ?? [...trials.values()].find(({ fatal }) => fatal);
    if (known) return known;
    const trial = await this.host.try(recipe, want, config, steps);
    trials.set(input, trial);
    this.all.push(trial);
    return trial;
  }

  /** The fields that the code's own text reads on a sample. Those of a list, or of a later parameter, are left out. */
  fieldsAsked(): string[] {
    const { fields = [], source, target } = this.outline;
    const others = target.parameters.slice(1).map(({ name }) => name);
    const noted = this.all
      .flatMap(({ missing }) => missing.map(([field]) => field))
      .filter((field) => source?.includes(field) !== false);
    const mentioned = fields.filter(
      (field) =>
        !others.some((name) => new RegExp(String.raw`\b${name}[.$][\w.$]*?\b${field}\b`).test(this.host.source ?? "")),
    );
    return [...new Set([...noted, ...mentioned])].filter(
      (field) => field !== SELF && !(field in Array.prototype && field !== "values"),
    );
  }
}
