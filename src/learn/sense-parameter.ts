// Code that takes a sense must act on it. But a spelling that it does not know looks just like a sense that it ignores.
import type { Reading, Recipe, Setting } from "../../spec/reading.ts";
import type { Sense } from "../../spec/vector.ts";
import { SENSE_OF_ALL, SENSE_OF_EACH } from "../languages/forms.ts";
import { habitsOf } from "../languages/languages.ts";
import type { Outline, Parameter } from "../languages/outline.ts";
import type { TrialHost } from "../subjects/trials.ts";
import { uniformSense } from "./closeness.ts";
import type { Candidate } from "./explore.ts";
import { type Limits, Prober } from "./fit.ts";
import { spelt } from "./names.ts";
import { callOf, senseSettings } from "./roles.ts";

export interface SenseFinding {
  readonly parameter: string;
  /** A reading that passes the parameter, and the sense that it then ignores. */
  readonly reading: Reading;
  readonly sense: Sense;
  /** The code shows that it should understand what it was given. */
  readonly isCertain: boolean;
}

export const isSenseOfAll = ({ name }: Parameter) =>
  /^(?:(?:is|opt|obj|objective)_)?(?:senses?|directions?|m(?:ax|in)imi[sz]e)$/.test(spelt(name));

/** The recipe again, with this setting for the parameter of the function or the constructor. */
function withSetting(recipe: Recipe, outline: Outline, parameter: Parameter, name: Setting): Recipe {
  const part = recipe.make ? "make" : "call";
  const { arguments: given = [], keywords = {} } = recipe[part] ?? {};
  const { parameters } = outline.target;
  const forms = parameters.map((one, k) =>
    one === parameter ? { is: "setting" as const, name } : (given.at(k) ?? keywords[one.name]),
  );
  return { ...recipe, [part]: callOf(parameters, forms, outline, {}) };
}

export function isUnderstood({ name, default: usual }: Parameter, setting: Setting, { source = "" }: Outline): boolean {
  const code = source.replaceAll(/("""|''')[^]*?\1|#.*|\/\/.*/g, "");
  const isNeverRead = code.split(/[^\w$]+/).filter((word) => word === name).length === 1;
  const spelling = setting.endsWith("in full")
    ? /["']m(?:in|ax)imize["']/
    : setting.startsWith("sense")
      ? /["']m(?:in|ax)["']/
      : undefined;
  return (
    isNeverRead || (spelling ? spelling.test(`${code} "${usual}"`) : /^m..imises/.test(setting) && /m..imi/i.test(name))
  );
}

/**
 * Tells right code the opposite of what it was seen to do. Gives a better reading if that makes it obey, and a finding if
 * nothing does.
 */
export async function trySenseParameter(
  host: TrialHost,
  best: Candidate,
  limits: Limits,
): Promise<Candidate | SenseFinding> {
  const { outline } = host;
  const parameter = outline.target.parameters.find(isSenseOfAll);
  if (!parameter || best.error > 0 || new Set(best.sense).size > 1 || habitsOf(outline).matrices) return best;
  const sense = best.sense[0] === "min" ? "max" : "min";
  const prober = new Prober(host, { ...limits, sense: [sense] });
  const findings: SenseFinding[] = [];
  for (const setting of senseSettings(parameter).filter((one) => [...SENSE_OF_ALL, ...SENSE_OF_EACH].includes(one))) {
    const recipe = withSetting(best.recipe, outline, parameter, setting);
    const { fits } = await prober.probe(recipe, best.objectives);
    const acted = fits
      .find((fit) => JSON.stringify(fit.answer) === JSON.stringify(best.answer) && fit.error === 0)
      ?.sense.join();
    if (acted === uniformSense(sense, best.objectives).join())
      return best.sense[0] === "min" && !parameter.optional ? { ...best, recipe } : best;
    const reading = { recipe, answer: best.answer };
    if (acted === best.sense.join())
      findings.push({
        parameter: parameter.name,
        reading,
        sense,
        isCertain: isUnderstood(parameter, setting, outline),
      });
  }
  return findings.find(({ isCertain }) => isCertain) ?? findings.at(0) ?? best;
}
