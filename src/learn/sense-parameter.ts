// Code that takes a sense must act on it. But a spelling that it does not know looks just like a sense that it ignores.
import type { Form, Reading, Recipe, Setting } from "../../calling/reading.ts";
import type { Sense } from "../../spec/vector.ts";
import { SENSE_OF_ALL, SENSE_OF_EACH } from "../languages/forms.ts";
import { habitsOf } from "../languages/languages.ts";
import type { Outline, Parameter } from "../languages/outline.ts";
import type { TrialHost } from "../subjects/trials.ts";
import { uniformSense } from "./closeness.ts";
import type { Candidate } from "./explore.ts";
import { type Limits, Prober } from "./fit.ts";
import { isSenseOfOne, spelt } from "./names.ts";
import { callOf, senseSettings } from "./roles.ts";

export interface SenseFinding {
  readonly parameter: string;
  /** A reading that passes the parameter, and the senses that it is told. */
  readonly reading: Reading;
  readonly sense: readonly Sense[];
  /** What the parameter says. */
  readonly told: Sense;
  /** The code shows that it should understand what it was given. */
  readonly isCertain: boolean;
}

export const isSenseOfAll = ({ name }: Parameter) =>
  /^(?:(?:is|opt|obj|objective)_)?(?:senses?|directions?|m(?:ax|in)imi[sz]e)$/.test(spelt(name));

const formIn = (recipe: Recipe, { target }: Outline, parameter: Parameter): Form | undefined => {
  const call = recipe.make ?? recipe.call;
  return call?.arguments.at(target.parameters.indexOf(parameter)) ?? call?.keywords?.[parameter.name];
};

/** The recipe again, with this form for the parameter of the function or the constructor. */
function withForm(recipe: Recipe, outline: Outline, parameter: Parameter, form: Form): Recipe {
  const { parameters } = outline.target;
  const forms = parameters.map((one) => (one === parameter ? form : formIn(recipe, outline, one)));
  return { ...recipe, [recipe.make ? "make" : "call"]: callOf(parameters, forms, outline, {}) };
}

/** The senses that it acts on under this recipe, if it is right under any. */
async function actedSenses(prober: Prober, recipe: Recipe, best: Candidate): Promise<readonly Sense[] | undefined> {
  const { fits } = await prober.probe(recipe, best.objectives);
  return fits.find((fit) => JSON.stringify(fit.answer) === JSON.stringify(best.answer) && fit.error === 0)?.sense;
}

/** A flag such as `maximize_x` must set the sense of its own objective. */
async function tryFlags(host: TrialHost, best: Candidate, limits: Limits): Promise<Candidate | SenseFinding> {
  const { outline } = host;
  const flags = outline.target.parameters.filter(
    ({ name, default: usual }) => isSenseOfOne(name) && /m(?:ax|in)|better/i.test(name) && typeof usual !== "string",
  );
  const prober = new Prober(host, limits);
  for (const flag of flags) {
    const tried = [];
    for (const value of [false, true]) {
      const recipe = withForm(best.recipe, outline, flag, { is: "constant", value });
      const told: Sense = value === /max|larger|higher/i.test(flag.name) ? "max" : "min";
      tried.push({ recipe, told, acted: await actedSenses(prober, recipe, best) });
    }
    const [{ acted: off }, { acted: on }] = tried;
    if (!off || !on) continue;
    const turned = [...off.keys()].filter((i) => off[i] !== on[i]);
    const byLetter = ["x", "y", "z"].findIndex((letter) => spelt(flag.name).split("_").includes(letter));
    const byPlace = flags.length === best.objectives ? flags.indexOf(flag) : byLetter;
    // One flag may be for all objectives.
    const own = turned.length > 0 ? turned : byPlace >= 0 && byPlace < best.objectives ? [byPlace] : [];
    const wrong = own.length === 0 ? tried[0] : tried.find(({ told, acted }) => own.some((i) => acted?.[i] !== told));
    if (!wrong) continue;
    const sense = (wrong.acted ?? off).map((one, i) => (own.includes(i) ? wrong.told : one));
    const reading = { recipe: wrong.recipe, answer: best.answer };
    return { parameter: flag.name, reading, sense, told: wrong.told, isCertain: own.length > 0 };
  }
  return best;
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
  if (best.error > 0) return best;
  if (!parameter) return tryFlags(host, best, limits);
  if (new Set(best.sense).size > 1 || habitsOf(outline).matrices) return best;
  const sense = best.sense[0] === "min" ? "max" : "min";
  const prober = new Prober(host, { ...limits, sense: [sense] });
  const findings: SenseFinding[] = [];
  for (const setting of senseSettings(parameter).filter((one) => [...SENSE_OF_ALL, ...SENSE_OF_EACH].includes(one))) {
    const recipe = withForm(best.recipe, outline, parameter, { is: "setting", name: setting });
    const acted = (await actedSenses(prober, recipe, best))?.join();
    if (acted === uniformSense(sense, best.objectives).join())
      return best.sense[0] === "min" && !parameter.optional ? { ...best, recipe } : best;
    const reading = { recipe, answer: best.answer };
    if (acted === best.sense.join())
      findings.push({
        parameter: parameter.name,
        reading,
        sense: uniformSense(sense, best.objectives),
        told: sense,
        isCertain: isUnderstood(parameter, setting, outline),
      });
  }
  return findings.find(({ isCertain }) => isCertain) ?? findings.at(0) ?? best;
}
